//! `cmconform lookups`.

use super::options::Timeout;
use super::project::{self, one_column};
use super::show::{self, BAD, FAINT, NOTABLE};
use crate::case::Case;
use crate::error::Result;
use crate::judge::Reply;
use crate::observation::{Record, escape};
use crate::platform::Platform;
use crate::project::{Dependency, Status, Topic};
use crate::releases::Spec;
use std::path::PathBuf;

/// List what your project finds: each dependency's version, where it lies, and the setting that led there
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  cmconform lookups -- -DWITH_SSL=ON
  cmconform lookups --json laptop.json    a record, for `cmconform compare laptop.json ci.json`

The project is the one in the working directory, unless --project names another.")]
pub(super) struct Args {
    /// A cmake binary, a version or `latest` [default: the installed cmake, else the latest]
    #[arg(long = "cmake", value_name = "SPEC")]
    spec: Option<Spec>,
    /// Write a record that `compare` reads on any machine
    #[arg(long, value_name = "RECORD.json")]
    json: Option<PathBuf>,
    #[command(flatten)]
    timeout: Timeout,
    #[command(flatten)]
    real: project::Args,
}

pub(super) fn run(args: &Args) -> Result<u8> {
    let spec = args.real.one_or_here()?;
    let column = one_column(args.spec.as_ref(), Platform::host())?;
    let reply = Reply::of(
        &Case::of_project(spec.clone()),
        &column,
        args.timeout.limit(),
    );
    let Some(recording) = reply.map_err(|verdict| verdict.into_error())?.recording else {
        return Ok(super::UNJUDGED);
    };
    let mut out = format!(
        "What the project in {} finds with CMake {}:\n\n",
        escape(&spec.written),
        recording.release
    );
    out += &table(&recording.manifest.dependencies);
    out.extend(
        recording
            .remarks
            .iter()
            .map(|it| show::line(NOTABLE, "warning", escape(it))),
    );
    out.extend(
        recording
            .stop
            .iter()
            .map(|stop| show::line(BAD.bold(), stop.verb(), show::escape_lines(stop.text()))),
    );
    show::print(&out);
    args.json
        .iter()
        .try_for_each(|path| Record::of(&recording, &spec).save(path))?;
    Ok(if recording.stop.is_some() {
        super::UNJUDGED
    } else {
        0
    })
}

fn table(dependencies: &[Dependency]) -> String {
    let cells = |it: &Dependency| {
        let place = match (it.status, &it.location) {
            (Status::Found, Some(location)) => location.clone(),
            (Status::Found, None) if it.kind == crate::project::Kind::Fetch => it.summary(),
            (status, _) => status.to_string(),
        };
        let version = it.fact(&Topic::Version).first().cloned();
        let (route, line) = it
            .origin
            .as_ref()
            .map(|it| (it.route.clone(), it.place.to_string()))
            .unwrap_or_default();
        [
            it.name.clone(),
            version.unwrap_or("-".to_owned()),
            place,
            route.unwrap_or("-".to_owned()),
            line,
        ]
        .map(|it| escape(&it))
    };
    let heading = ["Name", "Version", "Where", "Found through", "Asked for at"].map(str::to_owned);
    let rows = Vec::from_iter([heading].into_iter().chain(dependencies.iter().map(cells)));
    // One long path must not push every row off the screen.
    let width = |column: usize| {
        rows.iter()
            .map(|row| row[column].chars().count())
            .filter(|it| *it <= 64)
            .max()
            .unwrap_or(0)
    };
    let [a, b, c, d] = [0, 1, 2, 3].map(width);
    let line = |[name, version, place, route, call]: &[String; 5]| {
        format!("{name:a$}  {version:b$}  {place:c$}  {FAINT}{route:d$}  {call}{FAINT:#}\n")
    };
    match dependencies {
        [] => "no lookups\n".to_owned(),
        _ => rows.iter().map(line).collect(),
    }
}

//! `cmconform bless`.

use super::options::{Effort, Releases};
use super::progress;
use super::show::{self, GOOD, NOTABLE, Presenter};
use crate::corpus::{CaseFile, Selection};
use crate::error::{Error, Result};
use crate::golden::Recorded;
use crate::judge::bless::{Blessed, Blessing, Extent};
use crate::observation::escape;
use crate::plan::Setting;
use crate::rehearsal::MacRehearsal;
use crate::report::{Outcome, Report};
use indexmap::IndexMap;
use std::path::PathBuf;

/// Record real CMake's answers as goldens, keeping those of other releases and platforms
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  cmconform bless cases/mine.yaml --cmake all --platform linux,macos,windows
  cmconform bless --cmake 4.6.0      add one release to every golden
  cmconform bless --missing --cmake every --platform linux,macos    fill in the patches

After a case has changed, all that its golden held is asked for again.
An answer that misses the case's own `expect`, or that comes from this machine, is refused.")]
pub(super) struct Args {
    /// Case files, or directories of them [default: cases]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    releases: Releases,
    /// Ask only for what a golden lacks
    #[arg(long)]
    missing: bool,
    /// Also ask again for all that a golden holds, which brings it to the current format
    #[arg(long, conflicts_with = "missing")]
    renew: bool,
    /// Print CMake's answers too
    #[arg(long)]
    show: bool,
    #[command(flatten)]
    effort: Effort,
}

pub(super) fn run(args: &Args) -> Result<u8> {
    if MacRehearsal::current().is_some() {
        return Err(
            Error::new("a rehearsal's answers would pass for a real Mac's")
                .fix("unset CMCONFORM_MAC_REHEARSAL"),
        );
    }
    args.effort.start_workers();
    let selection = Selection::of(&args.paths)?;
    let extent = match (args.missing, args.renew) {
        (true, _) => Extent::Missing,
        (_, true) => Extent::Held,
        _ => Extent::Named,
    };
    let blessing = Blessing::new(
        args.releases.columns(false)?,
        extent,
        args.effort.timeout.limit(),
        args.show,
    );
    let presenter = Presenter {
        is_quiet: true,
        shows_answers: args.show,
        advice: None,
    };
    let mut report = Report::default();
    let mut written = 0;
    progress::each_file(
        &selection.files,
        |file| blessing.file(file),
        |file, blessed| {
            written += usize::from(blessed.effect.is_some());
            let notes =
                status(file, &blessed) + &losses(&blessed) + &show::to_do(file, &blessed.unblessed);
            notes + &presenter.collect(blessed.judged, &mut report)
        },
    )?;
    let refused: usize = report
        .totals()
        .iter()
        .filter(|(outcome, _)| outcome.fails())
        .map(|(_, count)| count)
        .sum();
    show::print(&format!(
        "\nGoldens written: {written} of {}. Answers refused: {refused}.\n",
        selection.files.len()
    ));
    Ok(report.exit_code())
}

fn status(file: &CaseFile, Blessed { judged, effect, .. }: &Blessed) -> String {
    let id = escape(&file.id);
    let results = || judged.cases.iter().flat_map(|case| &case.results);
    let first = |outcome| results().find(|result| result.outcome == outcome);
    let crash =
        results().find(|result| result.outcome == Outcome::Agree && !result.message.is_empty());
    let named = crash.map_or(id.clone(), |it| {
        format!("{id}: on {}, {}", it.release, it.message)
    });
    match (effect, first(Outcome::Agree), first(Outcome::Skip)) {
        (Some(Recorded::Added), ..) => show::line(GOOD, "recorded", named),
        (Some(_), ..) => show::line(NOTABLE, "changed", named),
        _ if !judged.problems.is_empty() || results().any(|result| result.outcome.fails()) => {
            String::new()
        }
        (None, None, Some(skip)) => show::line(NOTABLE, "skip", format!("{id}: {}", skip.message)),
        (None, ..) => show::line(GOOD, "unchanged", named),
    }
}

pub(super) fn losses(blessed: &Blessed) -> String {
    let mut by_reason: IndexMap<&str, Vec<Setting>> = IndexMap::new();
    for (setting, reason) in &blessed.dropped {
        by_reason.entry(reason).or_default().push(setting.clone());
    }
    let line = |(reason, settings): (&&str, &Vec<Setting>)| {
        format!("{}: {}", show::settings(settings), escape(reason))
    };
    let patches = "the other patch releases, which `bless --missing --cmake every` asks for";
    let lines = by_reason
        .iter()
        .map(line)
        .chain(blessed.dropped_patches.then(|| patches.to_owned()));
    lines
        .map(|line| show::line(NOTABLE, "dropped", line))
        .collect()
}

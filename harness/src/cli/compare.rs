//! `cmconform compare`.

use super::options::{Effort, Outputs};
use super::project::{self, one_column};
use super::show::{self, Presenter};
use super::{progress, run};
use crate::case::{Case, ProjectSpec, Variation};
use crate::corpus::{CaseFile, Selection, Shard};
use crate::error::{Error, Result};
use crate::experiment::{Contrast, Side, View};
use crate::judge::compare::{Variations, ask_both, compare, contrast};
use crate::judge::{Column, Judged, judge_rows};
use crate::observation::Record;
use crate::platform::{Platform, slashed};
use crate::releases::{self, Spec, Version};
use crate::report::{self, Kind, Report};
use std::path::{Path, PathBuf};

/// Diff two sides of your project, or two real CMakes on cases; exit 1 if they differ
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  cmconform compare 3.28 latest --project . -- -DWITH_SSL=ON    what does a new CMake change?
  cmconform compare --project . --since origin/main             what does this pull request change?
  cmconform compare --project . --minimum 3.30                  what if we raise cmake_minimum_required?
  cmconform compare --project . --with=-DX=Y --with-env CC=clang
  cmconform compare laptop.json ci.json                         two records from `cmconform lookups --json`
  cmconform compare 3.28 latest --project a --project b         many projects, grouped by cause
  cmconform compare latest ~/cmake/bin/cmake cases/find_package --html changes.html")]
pub(super) struct Args {
    /// A cmake binary, a version, `latest` or a record [default with --project: the installed cmake]
    #[arg(required_unless_present = "project", requires = "b")]
    a: Option<String>,
    /// The one to compare with it
    b: Option<String>,
    /// Case files, or directories of them [default without --project: cases]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// On Linux, macos is a Darwin target and windows runs under Wine [default: this machine's]
    #[arg(long, conflicts_with = "project")]
    platform: Option<Platform>,
    /// Compare only the Kth of N parts of the projects and cases
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,
    /// Print only what differs
    #[arg(short, long)]
    quiet: bool,
    /// Print the answers that stay the same too
    #[arg(long, conflicts_with = "quiet")]
    show: bool,
    #[command(flatten)]
    effort: Effort,
    #[command(flatten)]
    real: project::Args,
    /// Take the first side's sources from this git revision
    #[arg(long, value_name = "REV")]
    since: Option<String>,
    /// Give the second side this cmake_minimum_required
    #[arg(long, value_name = "VERSION", value_parser = minimum)]
    minimum: Option<String>,
    /// Give the second side this argument too; may be repeated
    #[arg(long, value_name = "ARGUMENT", allow_hyphen_values = true)]
    with: Vec<String>,
    /// Give the second side this environment variable; may be repeated
    #[arg(long, value_name = "NAME=VALUE", value_parser = variable)]
    with_env: Vec<(String, Option<String>)>,
    /// Leave out changes of this dependency, variable, target or file, which may be a glob; may be repeated
    #[arg(long, value_name = "NAME")]
    ignore: Vec<String>,
    /// Do not look for causes and cures
    #[arg(long)]
    quick: bool,
    #[command(flatten)]
    outputs: Outputs,
}

fn minimum(text: &str) -> Result<String, &'static str> {
    let is_version = text
        .splitn(2, "...")
        .all(|part| part.parse::<Version>().is_ok());
    is_version
        .then(|| text.to_owned())
        .ok_or("give a version such as 3.30, or a range such as 3.22...3.30")
}

fn variable(text: &str) -> Result<(String, Option<String>), &'static str> {
    let (name, value) = text
        .split_once('=')
        .filter(|it| !it.0.is_empty())
        .ok_or("give it as NAME=VALUE")?;
    Ok((name.to_owned(), Some(value.to_owned())))
}

pub(super) fn run(args: &Args) -> Result<u8> {
    args.effort.start_workers();
    let sides = Vec::from_iter(args.a.iter().chain(&args.b));
    if sides.iter().any(|side| side.ends_with(".json")) {
        return args.compare_records([sides[0], sides[1]].map(Path::new));
    }
    let specs = sides
        .iter()
        .map(|side| Ok(side.parse()?))
        .collect::<Result<Vec<Spec>>>()?;
    if specs.iter().any(Spec::is_plural) {
        return Err(Error::new("`compare` takes one CMake on each side")
            .fix("`cmconform bisect` goes through many releases"));
    }
    if specs.is_empty() && !args.varies_project() {
        let fix = "name two releases, or give --since, --minimum, --with or --with-env; \
                 `cmconform lookups` shows one side";
        return Err(Error::new("nothing sets the two sides apart").fix(fix));
    }
    let mut projects = args.real.all()?;
    let is_one_project = projects.len() == 1 && args.paths.is_empty() && args.shard.is_none();
    let selection = args.select(&projects)?;
    let platform = args.platform.unwrap_or_else(Platform::host);
    releases::fetch_ahead(&specs, &[super::options::system_for(&platform)?])?;
    let columns = [
        one_column(specs.first(), platform)?,
        one_column(specs.get(1), platform)?,
    ];
    match projects.pop().filter(|_| is_one_project) {
        Some(project) => args.compare_project(project, columns.each_ref()),
        None => args.compare_each(selection, &columns),
    }
}

impl Args {
    fn varies_project(&self) -> bool {
        self.variations().0 != <[Variation; 2]>::default()
    }

    fn variations(&self) -> Variations {
        let first = Variation {
            revision: self.since.clone(),
            ..Variation::default()
        };
        let second = Variation {
            minimum: self.minimum.clone(),
            arguments: self.with.clone(),
            environment: self.with_env.clone(),
            ..Variation::default()
        };
        Variations([first, second])
    }

    fn with_ignore(&self, case: &Case) -> Case {
        case.with_project(|project| project.ignore.extend(self.ignore.iter().cloned()))
    }

    fn select(&self, projects: &[ProjectSpec]) -> Result<Selection> {
        let mut selection = match (projects, &self.paths[..]) {
            ([], paths) => run::select(&self.real.paths_after(paths)?)?,
            (_, []) => Selection::default(),
            (_, paths) => Selection::of(paths)?,
        };
        selection
            .files
            .extend(projects.iter().cloned().map(CaseFile::of_project));
        if !projects.is_empty() {
            selection.files.sort_by(|a, b| a.id.cmp(&b.id));
            selection.files.dedup_by(|a, b| a.path == b.path);
        }
        Ok(selection)
    }

    fn compare_project(&self, project: ProjectSpec, columns: [&Column; 2]) -> Result<u8> {
        let (variations, time_limit) = (self.variations(), self.effort.timeout.limit());
        let ([first, second], name) = (variations.labels(columns), project.written.clone());
        show::print(&match columns.map(|it| &it.setting.release) {
            [a, b] if a == b && self.varies_project() => {
                format!("Comparing {first} and {second}, in {name}, on CMake {a}\n")
            }
            _ => format!("Comparing {first} with {second} on the project in {name}\n"),
        });
        let sides = ask_both(
            &self.with_ignore(&Case::of_project(project)),
            columns,
            &variations,
            time_limit,
        );
        let sides = sides.map_err(|verdict| verdict.into_error())?;
        let steps = Vec::from_iter(contrast(sides.each_ref(), time_limit));
        project::conclude(steps, self.show, self.quick, &self.outputs)
    }

    fn compare_records(&self, paths: [&Path; 2]) -> Result<u8> {
        if !self.paths.is_empty() || !self.real.project.is_empty() || self.varies_project() {
            return Err(Error::new("two records are compared as they are")
                .fix("leave out the project, and the options that change it"));
        }
        let [old, new] = [Record::load(paths[0])?, Record::load(paths[1])?];
        let names = paths.map(slashed);
        show::print(&format!(
            "Comparing {} (CMake {}) with {} (CMake {})\n",
            names[0], old.release, names[1], new.release
        ));
        let spec = ProjectSpec {
            written: new.project.clone(),
            ignore: self.ignore.clone(),
            ..ProjectSpec::default()
        };
        let notes = Vec::from_iter(old.other_variables(&new).map(|[name, old, new]| {
            format!("{name} is {old} in {}, and {new} in {}", names[0], names[1])
        }));
        let side = |record: Record, label: &String| Side {
            label: label.clone(),
            recording: record.into_recording().into(),
            runner: None,
        };
        let mut contrast = Contrast::new(
            &spec,
            [side(old, &names[0]), side(new, &names[1])],
            View::Outside,
        );
        contrast.comparison.notes.extend(notes);
        project::conclude(vec![contrast], self.show, self.quick, &self.outputs)
    }

    fn compare_each(&self, mut selection: Selection, columns: &[Column; 2]) -> Result<u8> {
        let ([a, b], variations) = (columns, self.variations());
        let kind = if selection.has_project() {
            Kind::Projects
        } else {
            Kind::Cases
        };
        if kind == Kind::Cases && self.varies_project() {
            return Err(
                Error::new("--since, --minimum, --with and --with-env are for projects")
                    .fix("add --project DIR"),
            );
        }
        let [first, second] = variations.labels([a, b]);
        let [first, second] = if kind == Kind::Cases {
            [a, b].map(|it| format!("CMake {}", it.setting.release))
        } else {
            [first, second]
        };
        show::print(&format!(
            "Comparing {first} with {second} on {}\n",
            a.setting.target
        ));
        let run = report::Run {
            shard: self.shard,
            kind,
            ..run::describe_run(&second, b, columns, &selection)
        };
        let mut report = Report {
            runs: vec![run],
            ..Report::default()
        };
        selection
            .files
            .retain(|file| self.shard.is_none_or(|shard| shard.contains(file)));
        let presenter = Presenter {
            is_quiet: self.quiet,
            shows_answers: self.show,
            ..Presenter::default()
        };
        let judge = |case: &Case, b: &Column| {
            compare(
                &self.with_ignore(case),
                [a, b],
                &variations,
                self.effort.timeout.limit(),
            )
        };
        progress::judge_each(
            &selection.files,
            &presenter,
            self.quick,
            &mut report,
            |file| {
                let judged = file
                    .load()
                    .map(|loaded| judge_rows(file, &loaded, &columns[1..], true, judge));
                judged.unwrap_or_else(Judged::unreadable)
            },
        )?;
        run::conclude(report, &self.outputs)
    }
}

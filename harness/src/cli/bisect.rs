//! `cmconform bisect`.

use super::options::{Effort, Outputs, Releases, system_for};
use super::show::{self, GOOD, NOTABLE};
use super::{project, run};
use crate::case::{Case, ProjectSpec};
use crate::corpus::{CaseFile, Loaded, Selection};
use crate::error::{Error, Result};
use crate::judge::bisect::{Bisected, Bisection, Thoroughness};
use crate::judge::{Judged, report_of};
use crate::observation::escape;
use crate::platform::Platform;
use crate::releases::System;
use crate::report::Report;
use std::path::PathBuf;
use std::time::Duration;

/// Name each release where your project's lookups or a case's answer change, with before and after
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  cmconform bisect --project . -- -DWITH_SSL=ON     from its minimum to the latest; exit 1 if something changes
  cmconform bisect question.yaml --cmake 3.22..4.1  among these releases
  cmconform bisect cases/mine.yaml --golden-only    reads the history from its golden

Each series is asked, since an answer may change and change back. Then each gap between two answers is halved down \
to the patch. A slow project is only halved.")]
pub(super) struct Args {
    /// A case file
    #[arg(
        value_name = "CASE",
        required_unless_present_any = ["project", "arguments"],
        conflicts_with = "project"
    )]
    path: Option<PathBuf>,
    #[command(flatten)]
    releases: Releases,
    /// Read the answers from the golden, without running CMake
    #[arg(long, conflicts_with = "project")]
    golden_only: bool,
    /// Fetch and ask every patch among the releases
    #[arg(long)]
    exhaustive: bool,
    /// Ask only the two ends, and halve what lies between answers that differ
    #[arg(long, conflicts_with = "exhaustive")]
    halve: bool,
    /// Do not look for the causes and cures of a project's changes
    #[arg(long)]
    quick: bool,
    #[command(flatten)]
    effort: Effort,
    #[command(flatten)]
    real: project::Args,
    #[command(flatten)]
    outputs: Outputs,
}

pub(super) fn run(args: &Args) -> Result<u8> {
    args.effort.start_workers();
    if let Some(project) = args.real.one()? {
        return args.bisect_project(project);
    }
    let paths = args.real.paths_after(args.path.as_slice())?;
    let selection = Selection::of(&paths)?;
    let files = selection.files.iter().map(|file| Ok((file, file.load()?)));
    let mut report = Report::default();
    for (file, loaded) in files.collect::<Result<Vec<_>>>()? {
        for (case, platform) in loaded.rows.iter().flat_map(|case| {
            args.releases
                .platforms()
                .into_iter()
                .map(move |it| (case, it))
        }) {
            let bisected = args
                .bisect_case(file, case, platform)
                .map_err(|error| error.in_file(&file.path))?;
            let columns = Vec::from_iter(bisected.answers.iter().map(|it| it.column.clone()));
            let run = columns
                .first()
                .map(|first| run::describe_run("cmake", first, &columns, &selection));
            report
                .runs
                .extend(run.filter(|it| !report.runs.contains(it)));
            report
                .cases
                .extend(args.show_case(file, &loaded, case, &bisected).cases);
        }
    }
    if report.runs.is_empty() {
        let nothing = Error::new("none of these releases has an answer for this platform");
        return Err(paths
            .iter()
            .fold(nothing, |error, path| error.in_file(path)));
    }
    // To find a change is what was asked for, so it is no failure, and gets no annotation.
    args.outputs.save(&report).map(|()| 0)
}

impl Args {
    fn bisection<'a>(&'a self, case: &'a Case, platform: Platform) -> Bisection<'a> {
        Bisection {
            case,
            platform,
            specs: &self.releases.specs,
            thoroughness: match (self.halve, self.exhaustive) {
                (true, _) => Thoroughness::Halve,
                (_, true) => Thoroughness::EveryPatch,
                _ => Thoroughness::Series,
            },
            time_limit: self.effort.timeout.limit(),
        }
    }

    fn bisect_project(&self, project: ProjectSpec) -> Result<u8> {
        if self.releases.platforms() != [Platform::host()] {
            return Err(Error::new("a project is configured only for this machine")
                .fix("give CMake a toolchain file after `--`"));
        }
        let (name, case) = (project.written.clone(), Case::of_project(project));
        let bisection = self.bisection(&case, Platform::host());
        let candidates = bisection.candidates(System::host())?;
        let [first, .., last] = &candidates[..] else {
            return Err(Error::new("`bisect` needs two releases or more")
                .fix("name a range, as in --cmake 3.22..latest"));
        };
        show::print(&format!(
            "Bisecting CMake {} to {} on the project in {name}\n",
            first.release, last.release
        ));
        let bisected = bisection.run(candidates, System::host())?;
        show::print(&remarks(&bisected));
        project::conclude(
            bisected.steps(bisection.time_limit),
            false,
            self.quick,
            &self.outputs,
        )
    }

    fn bisect_case(&self, file: &CaseFile, case: &Case, platform: Platform) -> Result<Bisected> {
        let bisection = self.bisection(case, platform);
        match self.golden_only {
            true => bisection.recorded(file.golden()?.as_ref()),
            false => system_for(&platform)
                .and_then(|system| bisection.run(bisection.candidates(system)?, system)),
        }
    }

    /// Prints each release where the answer changes.
    fn show_case(
        &self,
        file: &CaseFile,
        loaded: &Loaded,
        case: &Case,
        bisected: &Bisected,
    ) -> Judged {
        let (Some(first), Some(last)) = (bisected.answers.first(), bisected.answers.last()) else {
            return Judged::default();
        };
        let verdicts = bisected.verdicts(self.effort.timeout.limit()).into_iter();
        let mut judged = report_of(
            file,
            loaded,
            case,
            true,
            verdicts
                .map(|(column, it)| (column, it, Duration::ZERO))
                .collect(),
        );
        judged.find_causes(self.quick);
        let subject = format!(
            "{} on {}",
            escape(&file.id_of(case)),
            first.column.setting.target.platform
        );
        let (mut out, mut told) = (String::new(), None);
        for result in judged
            .cases
            .iter()
            .flat_map(|it| it.judged())
            .filter(|it| it.outcome.fails())
        {
            if told.replace(&result.release) != Some(&result.release) {
                out += &show::line(
                    NOTABLE,
                    "changes",
                    format!("{subject} in {}", result.release),
                );
            }
            let is_diff = result.detail.starts_with("---") || !result.changes.is_empty();
            out += &show::diff(if is_diff {
                &result.detail
            } else {
                &result.message
            });
        }
        if out.is_empty() {
            let always = first
                .reply
                .breakdown()
                .map(|how| format!(": CMake {how}"))
                .unwrap_or_default();
            let [from, to] = [first, last].map(|it| &it.column.setting.release);
            out = show::line(
                GOOD,
                "same",
                format!("{subject} from {from} to {to}{always}"),
            );
        }
        show::print(&(out + &remarks(bisected)));
        judged
    }
}

fn remarks(bisected: &Bisected) -> String {
    let inexact = |error| {
        Error::new(format!(
            "a change may lie in an earlier patch than is named, since {error}"
        ))
    };
    let notes = bisected
        .notes
        .iter()
        .cloned()
        .chain(bisected.oldest_working());
    let warning = bisected
        .obstacle
        .iter()
        .map(|error| show::warning(&inexact(error)));
    warning
        .chain(notes.map(|text| show::line(NOTABLE, "note", text)))
        .collect()
}

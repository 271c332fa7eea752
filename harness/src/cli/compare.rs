//! `cmconform compare`.

use super::options::Effort;
use super::show::{self, Presenter};
use super::{progress, run};
use crate::case::Case;
use crate::corpus::{CaseFile, Selection};
use crate::error::{Error, Result};
use crate::judge::{Column, Judged, TimeLimit, Verdict, judge_rows};
use crate::observation::Observation;
use crate::platform::Platform;
use crate::releases::Spec;
use crate::report::{Outcome, Outputs, Report};
use std::path::PathBuf;

/// Diff two real CMakes, without the engine or the goldens; exit 1 if they differ
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  cmconform compare 3.28 latest
  cmconform compare latest ~/cmake/bin/cmake cases/find_package --html changes.html")]
pub(super) struct Args {
    /// A cmake binary, a version or `latest`
    a: Spec,
    /// The one to compare with it
    b: Spec,
    /// Case files, or directories of them [default: cases]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// On Linux, macos is a Darwin target and windows runs under Wine [default: this machine's]
    #[arg(long)]
    platform: Option<Platform>,
    /// Print only what differs
    #[arg(short, long)]
    quiet: bool,
    #[command(flatten)]
    effort: Effort,
    #[command(flatten)]
    outputs: Outputs,
}

pub(super) fn run(args: &Args) -> Result<u8> {
    args.effort.start_workers();
    let selection = Selection::of(&args.paths)?;
    let (a, b) = (args.column(&args.a)?, args.column(&args.b)?);
    let only_b = std::slice::from_ref(&b);
    show::print(&format!(
        "Comparing {} with {} on {}\n",
        name(&a),
        name(&b),
        a.setting.target
    ));
    let mut report = Report {
        runs: vec![run::describe_run(&name(&b), &b, only_b, &selection)],
        ..Report::default()
    };
    let presenter = Presenter {
        is_quiet: args.quiet,
        ..Presenter::default()
    };
    let work = |file: &CaseFile| {
        let judged = file.load().map(|loaded| {
            judge_rows(file, &loaded, only_b, true, |case, b| {
                compare(case, &a, b, args.effort.time_limit)
            })
        });
        judged.unwrap_or_else(Judged::unreadable)
    };
    progress::each_file(&selection.files, work, |_, judged| {
        presenter.collect(judged, &mut report)
    })?;
    run::conclude(report, &args.outputs)
}

impl Args {
    fn column(&self, spec: &Spec) -> Result<Column> {
        let refusal = || {
            Error::new("`compare` takes one CMake on each side")
                .fix("`cmconform bisect CASE` goes through all releases")
        };
        if spec.is_plural() {
            return Err(refusal());
        }
        Column::live(
            std::slice::from_ref(spec),
            self.platform.unwrap_or_else(Platform::host),
        )?
        .pop()
        .ok_or_else(refusal)
    }
}

pub(super) fn name(column: &Column) -> String {
    format!("CMake {}", column.setting.release)
}

fn compare(case: &Case, a: &Column, b: &Column, time_limit: TimeLimit) -> Verdict {
    let mut verdict = Verdict::new(b.setting.target.route);
    if let Some(reason) = a.exclusion(case) {
        verdict.skip(reason);
    } else if let Some(old) = a.ask_cmake(case, time_limit, &mut verdict)
        && let Some(new) = b.ask_cmake(case, time_limit, &mut verdict)
    {
        let [before, after] = Observation::specified_in_both(
            [&old, &new].map(|run| shared_part(&run.observation, case, [a, b])),
        );
        verdict.compare(Outcome::Differ, (&name(a), &before), (&name(b), &after));
        verdict.quote(name(a), &old.stderr);
        verdict.quote(name(b), &new.stderr);
        verdict.answer = Some(new.observation.into());
    }
    verdict
}

/// Leaves out the steps that the case asks of only one of the two releases.
pub(super) fn shared_part(
    observation: &Observation,
    case: &Case,
    columns: [&Column; 2],
) -> Observation {
    let mut shared = observation.clone();
    for (number, step) in (1..).zip(&case.steps) {
        if !columns.iter().all(|column| {
            step.scope
                .contains(column.setting.target.platform, &column.setting.release)
        }) {
            shared
                .0
                .retain(|key, _| key.section != crate::observation::Section::Step(number));
        }
    }
    shared
}

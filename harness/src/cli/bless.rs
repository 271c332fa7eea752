//! `cmconform bless`.

use super::options::{Effort, Releases};
use super::progress;
use super::show::{self, GOOD, NOTABLE, Presenter};
use crate::corpus::Selection;
use crate::error::Result;
use crate::judge::bless::{Effect, bless};
use crate::observation::escape;
use crate::report::{Outcome, Report};
use std::path::PathBuf;

/// Record real CMake's answers as goldens, keeping those of other releases and platforms
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  cmconform bless cases/mine.yaml --cmake all --platform linux,macos,windows
  cmconform bless --cmake 4.6.0      add one release to every golden

An answer that misses the case's own `expect`, or that comes from this machine, is refused.")]
pub(super) struct Args {
    /// Case files, or directories of them [default: cases]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    releases: Releases,
    /// Print CMake's answers too
    #[arg(long)]
    show: bool,
    #[command(flatten)]
    effort: Effort,
}

pub(super) fn run(args: &Args) -> Result<u8> {
    args.effort.start_workers();
    let selection = Selection::of(&args.paths)?;
    let columns = args.releases.columns(false)?;
    let presenter = Presenter {
        is_quiet: true,
        shows_answers: args.show,
        advice: None,
    };
    let mut report = Report::default();
    let mut written = 0;
    progress::each_file(
        &selection.files,
        |file| bless(file, &columns, args.effort.time_limit, args.show),
        |file, (judged, effect)| {
            let mut results = judged.cases.iter().flat_map(|case| &case.results);
            let is_recorded = results
                .clone()
                .any(|result| result.outcome == Outcome::Agree)
                && judged.problems.is_empty();
            let id = escape(&file.id);
            let status = match effect {
                Effect::Extended => show::line(GOOD, "recorded", id),
                Effect::Changed => show::line(NOTABLE, "changed", id),
                Effect::KeptNative => show::line(
                    NOTABLE,
                    "kept",
                    format!("{id}: the golden from a real machine differs, and stays"),
                ),
                Effect::Unchanged if is_recorded => show::line(GOOD, "unchanged", id),
                Effect::Unchanged => results
                    .find(|result| result.outcome == Outcome::Skip)
                    .map(|skip| show::line(NOTABLE, "skip", format!("{id}: {}", skip.message)))
                    .unwrap_or_default(),
            };
            written += usize::from(effect >= Effect::Extended);
            status + &presenter.collect(judged, &mut report)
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

//! `cmconform merge`.

use super::options::Outputs;
use super::show;
use crate::error::Result;
use crate::observation::escape;
use crate::report::Kind;
use crate::report::merge::{failures, merge_files};
use std::path::PathBuf;

/// Join JSON reports into one, and fail if a shard is missing
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Example:
  cmconform run --shard 1/2 --json 1.json
  cmconform run --shard 2/2 --json 2.json
  cmconform merge 1.json 2.json --html report.html

The exit code is that of one run over everything, or 2 if a shard is missing or repeated.")]
pub(super) struct Args {
    /// Reports that `--json` wrote
    #[arg(value_name = "REPORT", required = true)]
    reports: Vec<PathBuf>,
    #[command(flatten)]
    outputs: Outputs,
}

pub(super) fn run(args: &Args) -> Result<u8> {
    let report = merge_files(&args.reports)?;
    let problems = report
        .problems
        .iter()
        .map(|problem| (problem.outcome, problem.to_string()));
    for (outcome, text) in problems.chain(failures(&report)) {
        show::print(&format!(
            "{outcome}: {}\n",
            Vec::from_iter(text.lines().map(escape)).join("\n")
        ));
    }
    report
        .unspecified_note()
        .iter()
        .for_each(|note| show::print(&format!("{note}\n")));
    if report.runs.iter().all(|run| run.kind == Kind::Package) {
        show::print(&super::package::summary(&report));
    }
    show::print(&format!("{}{}\n", show::by_cause(&report), report.recap()));
    args.outputs.write(&report)?;
    Ok(report.exit_code())
}

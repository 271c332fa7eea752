//! `cmconform bisect`.

use super::compare::{name, shared_part};
use super::options::{Effort, Releases};
use super::show::{self, GOOD, NOTABLE};
use crate::case::Case;
use crate::corpus::Selection;
use crate::error::{Error, Result};
use crate::golden::Golden;
use crate::judge::{Column, Verdict};
use crate::observation::{Observation, diff_text, escape};
use crate::releases::Spec;
use rayon::prelude::*;
use std::path::PathBuf;

/// Name each release where a case's answer changes, with before and after
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  cmconform bisect question.yaml                    fetches and asks every pinned release
  cmconform bisect cases/mine.yaml --golden-only    reads the history from its golden

Every release is asked, since an answer may change and change back. --cmake narrows them.")]
pub(super) struct Args {
    /// A case file
    #[arg(value_name = "CASE")]
    path: PathBuf,
    #[command(flatten)]
    releases: Releases,
    /// Read the answers from the golden, without running CMake
    #[arg(long)]
    golden_only: bool,
    #[command(flatten)]
    effort: Effort,
}

pub(super) fn run(args: &Args) -> Result<u8> {
    args.effort.start_workers();
    let selection = Selection::of(std::slice::from_ref(&args.path))?;
    let files = selection
        .files
        .iter()
        .map(|file| Ok((file, file.load()?.rows)))
        .collect::<Result<Vec<_>>>()?;
    let mut releases = args.releases.clone();
    if releases.specs.is_empty() {
        releases.specs.push(Spec::All);
    }
    let columns = releases.columns(args.golden_only)?;
    let mut has_answer = false;
    for (file, rows) in files {
        let golden = if args.golden_only {
            file.golden()?
        } else {
            None
        };
        for case in &rows {
            for columns in columns.chunk_by(|a, b| a.setting.target == b.setting.target) {
                let answers = columns
                    .par_iter()
                    .filter(|column| column.exclusion(case).is_none())
                    .map(|column| {
                        Ok(args
                            .answer(case, column, golden.as_ref())?
                            .map(|answer| (column, answer)))
                    });
                let answers: Vec<_> = answers
                    .filter_map(Result::transpose)
                    .collect::<Result<_>>()
                    .map_err(|error| error.in_file(&file.path))?;
                has_answer |= !answers.is_empty();
                show::print(&history(&file.id_of(case), case, &answers));
            }
        }
    }
    if has_answer {
        Ok(0)
    } else {
        Err(
            Error::new("none of these releases has an answer for this platform")
                .in_file(&args.path),
        )
    }
}

impl Args {
    fn answer(
        &self,
        case: &Case,
        column: &Column,
        golden: Option<&Golden>,
    ) -> Result<Option<Observation>> {
        let setting = &column.setting;
        if self.golden_only {
            let row = golden.and_then(|golden| golden.row(case));
            if row.is_some_and(|row| row.is_stale(case)) {
                return Err(
                    Error::new("the case has changed since it was blessed").fix("bless it again")
                );
            }
            let answer = row.and_then(|row| row.answer(setting));
            return Ok(answer.map(|answer| Observation::clone(answer.observation)));
        }
        let mut verdict = Verdict::new(setting.target.route);
        let run = column.ask_cmake(case, self.effort.time_limit, &mut verdict);
        if verdict.outcome().fails() {
            return Err(Error::new(format!(
                "{}: {}\n{}",
                setting.release,
                verdict.message(),
                verdict.detail()
            )));
        }
        Ok(run.map(|run| run.observation))
    }
}

fn history(id: &str, case: &Case, answers: &[(&Column, Observation)]) -> String {
    let (Some((first, _)), Some((last, _))) = (answers.first(), answers.last()) else {
        return String::new();
    };
    let subject = format!("{} on {}", escape(id), first.setting.target.platform);
    let mut out = String::new();
    for ((old, before), (new, after)) in answers.iter().zip(answers.iter().skip(1)) {
        let [before, after] = Observation::specified_in_both(
            [before, after].map(|it| shared_part(it, case, [old, new])),
        );
        let differences = before.diff(&after);
        if !differences.is_empty() {
            out.push_str(&show::line(
                NOTABLE,
                "changes",
                format!("{subject} in {}", new.setting.release),
            ));
            out.push_str(&show::diff(&diff_text(
                &differences,
                &name(old),
                &name(new),
            )));
        }
    }
    if out.is_empty() {
        show::line(
            GOOD,
            "same",
            format!(
                "{subject} from {} to {}",
                first.setting.release, last.setting.release
            ),
        )
    } else {
        out
    }
}

//! Puts a case before the oracle and the subject, and says who moved.

pub(crate) mod bisect;
pub(crate) mod bless;
mod case_run;
mod changes;
mod column;
pub(crate) mod compare;
mod entry;
mod explanation;
mod history;
mod lock;
mod lookups;
mod owed;
mod reply;
mod verdict;

use crate::case::Case;
use crate::corpus::{CaseFile, KnownDifferences, Loaded};
use crate::error::Error;
use crate::golden::Golden;
use crate::report::{self, Outcome};
use crate::subject::Participant;
use case_run::CaseRun;
pub(crate) use column::{Column, TimeLimit};
pub(crate) use entry::{Judged, judge_rows, problem, report_of};
pub(crate) use lookups::report_on;
pub(crate) use owed::unblessed;
pub(crate) use reply::Reply;
pub(crate) use verdict::Verdict;

/// Who is held to CMake's answers.
pub(crate) enum Candidate {
    Engine,
    Other(Participant),
    /// CMake alone is judged.
    Nobody,
}

/// What is judged, and how.
pub(crate) struct Judge {
    pub columns: Vec<Column>,
    pub candidate: Candidate,
    pub known: Vec<KnownDifferences>,
    pub time_limit: TimeLimit,
    /// Whether the report needs each case's source and CMake's answers.
    pub is_detailed: bool,
}

impl Judge {
    pub fn file(&self, file: &CaseFile) -> Judged {
        let loaded = match file.load() {
            Ok(loaded) => loaded,
            Err(error) => return Judged::unreadable(error),
        };
        match file.golden() {
            Ok(golden) => self.rows(file, &loaded, golden.as_ref()),
            Err(damage) if self.columns.iter().all(|column| column.cmake.is_none()) => {
                Judged::unreadable(damage)
            }
            // A live run has its say even without the golden.
            Err(damage) => {
                let mut judged = self.rows(file, &loaded, None);
                judged.problems.push(problem(Outcome::Error, &damage));
                judged
            }
        }
    }

    fn rows(&self, file: &CaseFile, loaded: &Loaded, golden: Option<&Golden>) -> Judged {
        let judge = |case: &Case, column: &Column| {
            let mut verdict = CaseRun {
                judge: self,
                case,
                column,
                golden,
            }
            .hold();
            let excuse = |list| {
                Some((
                    KnownDifferences::reason(list, file, case, &column.setting)?,
                    list.path(),
                ))
            };
            if let Some((reason, list)) = self.known.iter().find_map(excuse) {
                verdict.excuse(reason, list);
            }
            verdict
        };
        let mut judged = judge_rows(file, loaded, &self.columns, self.is_detailed, judge);
        let orphans = golden.and_then(|golden| orphaned_rows(file, &loaded.declared, golden));
        judged.problems.extend(orphans);
        judged
    }
}

pub(crate) fn orphaned_rows(
    file: &CaseFile,
    rows: &[Case],
    golden: &Golden,
) -> Option<report::Problem> {
    let row = golden.orphaned_rows(rows).next()?;
    let what = if row.is_empty() {
        "the case without its matrix".to_owned()
    } else {
        format!("the row `{row}`, which the case no longer has")
    };
    let error = Error::new(format!("the golden answers {what}"))
        .in_file(&file.golden_path())
        .fix("bless the case again");
    Some(problem(Outcome::OrphanedGolden, &error))
}

/// A problem if the golden answers another version of any row.
pub(crate) fn stale_rows(
    file: &CaseFile,
    rows: &[Case],
    golden: &Golden,
) -> Option<report::Problem> {
    rows.iter()
        .find(|case| golden.row(case).is_some_and(|row| row.is_stale(case)))?;
    let error = Error::new(case_run::STALE)
        .in_file(&file.path)
        .fix("bless it again");
    Some(problem(Outcome::StaleGolden, &error))
}

//! Turns the verdicts on one case file into its part of the report.

use super::{Column, Verdict};
use crate::case::{Case, Entry};
use crate::corpus::{CaseFile, Loaded};
use crate::error::Error;
use crate::platform::slashed;
use crate::report::{self, Judgement, Outcome, Problem};
use rayon::prelude::*;
use std::time::{Duration, Instant};

/// The results of one case file.
#[derive(Debug, Default)]
pub(crate) struct Judged {
    pub cases: Vec<report::Case>,
    pub problems: Vec<Problem>,
    /// About the file's text. They fail nothing.
    pub warnings: Vec<Error>,
    /// The verdicts on projects that have changed, each with its case's id and the number of its result.
    unexplained: Vec<(String, usize, Verdict)>,
}

impl Judged {
    pub fn unreadable(error: Error) -> Self {
        Self {
            problems: vec![problem(Outcome::Error, &error)],
            ..Self::default()
        }
    }

    pub fn join(mut self, other: Self) -> Self {
        self.cases.extend(other.cases);
        self.problems.extend(other.problems);
        self.problems.dedup();
        self.unexplained.extend(other.unexplained);
        self
    }

    pub fn has_changed_project(&self) -> bool {
        !self.unexplained.is_empty()
    }

    /// Adds the causes and cures that experiments find, unless `is_quick`. Either way it lets go of the recordings.
    pub fn find_causes(&mut self, is_quick: bool) {
        for (id, at, mut verdict) in std::mem::take(&mut self.unexplained)
            .into_iter()
            .filter(|_| !is_quick)
        {
            verdict.find_causes();
            if let Some(result) = self
                .cases
                .iter_mut()
                .rfind(|case| case.id == id)
                .map(|case| &mut case.results[at])
            {
                let Judgement {
                    detail,
                    advice,
                    changes,
                    ..
                } = verdict.here(&result.release);
                (result.detail, result.advice, result.changes) = (detail, advice, changes);
            }
        }
    }
}

pub(crate) fn problem(outcome: Outcome, error: &Error) -> Problem {
    Problem {
        outcome,
        file: error.file.as_deref().map(slashed),
        line: error.position.map(|at| at.line),
        column: error.position.map(|at| at.column),
        message: error.cause(),
    }
}

/// Calls `judge` for every row and every column that it applies to, in parallel.
pub(crate) fn judge_rows(
    file: &CaseFile,
    loaded: &Loaded,
    columns: &[Column],
    is_detailed: bool,
    judge: impl Fn(&Case, &Column) -> Verdict + Sync,
) -> Judged {
    let row = |case| judge_row(file, loaded, case, columns, is_detailed, &judge);
    Judged {
        warnings: loaded.warnings(),
        ..loaded
            .rows
            .par_iter()
            .map(row)
            .reduce(Judged::default, Judged::join)
    }
}

pub(super) fn judge_row(
    file: &CaseFile,
    loaded: &Loaded,
    case: &Case,
    columns: &[Column],
    is_detailed: bool,
    judge: &(impl Fn(&Case, &Column) -> Verdict + Sync),
) -> Judged {
    report_of(
        file,
        loaded,
        case,
        is_detailed,
        verdicts(case, columns, judge),
    )
}

/// A row's part of the report.
pub(crate) fn report_of(
    file: &CaseFile,
    loaded: &Loaded,
    case: &Case,
    is_detailed: bool,
    verdicts: Vec<(&Column, Verdict, Duration)>,
) -> Judged {
    let mut judged = Judged::default();
    if verdicts.iter().any(|(_, verdict, _)| verdict.lacks_oracle) {
        let error = Error::new("real CMake gave no answer to judge by").in_file(&file.path);
        judged.problems.push(problem(Outcome::Error, &error));
    }
    let mut entry = report::Case {
        id: file.id_of(case),
        title: case.title.clone(),
        file: slashed(&file.path),
        rules: case.rules.clone(),
        ..Default::default()
    };
    if is_detailed {
        entry.source.clone_from(&loaded.document.text);
        entry.tree = tree_listing(case);
    }
    for (column, mut verdict, duration) in verdicts {
        let step = verdict
            .step
            .and_then(|number| case.steps.get(number.checked_sub(1)?));
        let platform = column.setting.target.platform;
        let judgement = Judgement {
            platform,
            oracle: column.oracle(),
            line: step
                .and_then(|step| loaded.document.position(step.mark))
                .map(|at| at.line),
            answer: (verdict.answer.as_ref().filter(|_| is_detailed))
                .map(|answer| entry.answer(&answer.to_yaml())),
            milliseconds: duration.as_millis().try_into().unwrap_or(u64::MAX),
            ..verdict.here(&column.setting.release)
        };
        let baseline = verdict.baseline.take().map(|(release, answer)| Judgement {
            platform,
            answer: Some(entry.answer(&answer.to_yaml())),
            is_baseline: true,
            ..Verdict::new(verdict.route).here(&release)
        });
        if verdict.has_changes() {
            judged
                .unexplained
                .push((entry.id.clone(), entry.results.len(), verdict));
        }
        entry
            .results
            .extend(std::iter::once(judgement).chain(baseline));
    }
    judged.cases.push(entry);
    judged
}

fn verdicts<'a>(
    case: &Case,
    columns: &'a [Column],
    judge: &(impl Fn(&Case, &Column) -> Verdict + Sync),
) -> Vec<(&'a Column, Verdict, Duration)> {
    let timed = |column| {
        let started = Instant::now();
        (column, judge(case, column), started.elapsed())
    };
    let verdicts: Vec<_> = columns
        .par_iter()
        .with_max_len(1)
        .filter(|column| column.exclusion(case).is_none())
        .map(timed)
        .collect();
    match columns.last() {
        // A case that applies to none of the columns still shows in the totals.
        Some(column) if verdicts.is_empty() => {
            let mut verdict = Verdict::new(column.setting.target.route);
            verdict.skip(column.exclusion(case).unwrap_or_default());
            vec![(column, verdict, Duration::ZERO)]
        }
        _ => verdicts,
    }
}

fn tree_listing(case: &Case) -> Vec<String> {
    let describe = |(path, entry): (&String, &Entry)| match entry {
        Entry::Link(target) => format!("{path} -> {target}"),
        Entry::Package(package) => format!(
            "{}/{}Config.cmake",
            path.trim_end_matches('/'),
            package.name
        ),
        _ => path.clone(),
    };
    case.setup.tree.iter().map(describe).collect()
}

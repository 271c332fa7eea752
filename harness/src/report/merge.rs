//! One report from those of several shards, platforms or releases.

use std::collections::btree_map::{BTreeMap, Entry};
use std::path::PathBuf;

use indexmap::IndexSet;

use super::findings::findings;
use super::{Case, Kind, Outcome, Problem, Report, Run, json};
use crate::corpus::Shard;
use crate::error::{Error, Result};

/// The joined report of some JSON files.
pub(crate) fn merge_files(paths: &[PathBuf]) -> Result<Report> {
    merge(
        paths
            .iter()
            .map(|path| json::read(path))
            .collect::<Result<_>>()?,
    )
}

/// Each way that a case fails, with the case and where it does.
pub(crate) fn failures(report: &Report) -> impl Iterator<Item = (Outcome, String)> {
    let of_cases = findings(report)
        .into_iter()
        .filter(|finding| !finding.scope.is_empty());
    // A project has a finding for each of its changes.
    IndexSet::<_>::from_iter(of_cases.map(|finding| (finding.outcome, finding.scope))).into_iter()
}

pub(super) fn merge(parts: Vec<Report>) -> Result<Report> {
    let mut merged = Report::default();
    let mut cases = BTreeMap::new();
    let mut rules = BTreeMap::new();
    for part in parts {
        merged.runs.extend(part.runs);
        rules.extend(part.rules.into_iter().map(|rule| (rule.id.clone(), rule)));
        for problem in part.problems {
            // Every shard reads the whole corpus, and so meets the same bad file.
            if !merged.problems.contains(&problem) {
                merged.problems.push(problem);
            }
        }
        for case in part.cases {
            match cases.entry(case.id.clone()) {
                Entry::Vacant(place) => drop(place.insert(case)),
                Entry::Occupied(mut known) => absorb(known.get_mut(), case),
            }
        }
    }
    merged.runs.sort_by_key(|run| {
        (
            run.platform,
            run.releases.clone(),
            run.oracle,
            run.shard.map(|shard| shard.index),
        )
    });
    if merged
        .runs
        .windows(2)
        .any(|pair| pair[0].subject != pair[1].subject)
    {
        return Err(Error::new("these reports judge different subjects")
            .fix("merge each subject's reports apart"));
    }
    // Each project is in one shard, as one run has it.
    let is_as_run = merged.has_kind(Kind::Projects);
    merged.cases = cases
        .into_values()
        .map(|case| if is_as_run { case } else { in_order(case) })
        .collect();
    merged.rules = rules.into_values().collect();
    merged
        .problems
        .extend(gaps(&merged.runs).into_iter().map(unjudged));
    if merged.totals().keys().all(|&it| it == Outcome::Skip) {
        merged
            .problems
            .push(unjudged("no case was judged in these reports".to_owned()));
    }
    Ok(merged)
}

fn absorb(case: &mut Case, other: Case) {
    for mut result in other.results {
        result.answer = result
            .answer
            .and_then(|index| other.answers.get(index))
            .map(|text| case.answer(text));
        case.results.push(result);
    }
}

/// The case with its results sorted, and its answers numbered in that order.
fn in_order(mut case: Case) -> Case {
    case.results.sort_by_key(|result| {
        (
            result.platform,
            result.release.clone(),
            result.oracle,
            result.route,
        )
    });
    let (results, answers) = (
        std::mem::take(&mut case.results),
        std::mem::take(&mut case.answers),
    );
    absorb(
        &mut case,
        Case {
            results,
            answers,
            ..Case::default()
        },
    );
    case
}

/// What is missing from, or repeated in, each set of shards.
fn gaps(runs: &[Run]) -> Vec<String> {
    let shard_of = |run: &Run| run.shard.unwrap_or(Shard { index: 1, count: 1 });
    let set_of = |run: &Run| Run {
        shard: Some(Shard {
            index: 1,
            ..shard_of(run)
        }),
        ..run.clone()
    };
    let mut sets = Vec::new();
    for set in runs.iter().map(set_of) {
        if !sets.contains(&set) {
            sets.push(set);
        }
    }
    let mut gaps = Vec::new();
    for set in sets {
        let present: Vec<_> = runs
            .iter()
            .filter(|run| set_of(run) == set)
            .map(shard_of)
            .collect();
        let count = shard_of(&set).count;
        for shard in (1..=count).map(|index| Shard { index, count }) {
            match present.iter().filter(|&&it| it == shard).count() {
                0 => gaps.push(format!("shard {shard} is missing from {}", describe(&set))),
                1 => {}
                times => gaps.push(format!(
                    "shard {shard} of {} is given {times} times",
                    describe(&set)
                )),
            }
        }
    }
    gaps
}

fn describe(run: &Run) -> String {
    let releases = match run.releases.as_slice() {
        [first, _, .., last] => format!("{first} to {last}"),
        few => few
            .iter()
            .map(ToString::to_string)
            .collect::<Vec<_>>()
            .join(" and "),
    };
    format!(
        "the run for {} with CMake {releases} over selection {}",
        run.platform, run.selection
    )
}

pub(crate) fn unjudged(message: String) -> Problem {
    Problem {
        outcome: Outcome::Error,
        file: None,
        line: None,
        column: None,
        message,
    }
}

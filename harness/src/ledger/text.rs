//! The ledger in words, for a terminal and for the HTML report.

use super::{Suffered, suffered};
use crate::releases::Version;
use serde::Serialize;
use std::collections::BTreeSet;

/// A run on more releases than this is a survey, whose reader wants no list.
const FEW_RELEASES: usize = 10;

/// A fault that some of the releases under discussion have.
#[derive(Serialize)]
pub(crate) struct Entry<'a> {
    #[serde(flatten)]
    suffered: Suffered<'a>,
    /// Those releases, as ranges.
    spans: String,
    cure: String,
}

pub(crate) fn entries<'a>(releases: impl IntoIterator<Item = &'a Version>) -> Vec<Entry<'a>> {
    let releases = Vec::from_iter(BTreeSet::from_iter(releases));
    let entry = |suffered| Entry {
        spans: spans(&suffered, &releases),
        cure: cure(&suffered),
        suffered,
    };
    Vec::from_iter(suffered(releases.iter().copied()).into_iter().map(entry))
}

/// What a run on `releases` says of their faults: nothing, if they have none.
pub(crate) fn note<'a>(releases: impl IntoIterator<Item = &'a Version>) -> String {
    let releases = BTreeSet::from_iter(releases);
    match suffered(releases.iter().copied()).len() {
        0 => String::new(),
        _ if releases.len() <= FEW_RELEASES => format!("\n{}", listing(releases)),
        faults => format!(
            "\nThese releases have {} in lookups; see `cmconform releases faults`.\n",
            count(faults)
        ),
    }
}

/// Each fault of `releases`, with its cure and its case.
pub(crate) fn listing<'a>(releases: impl IntoIterator<Item = &'a Version>) -> String {
    let releases = Vec::from_iter(BTreeSet::from_iter(releases));
    let entries = entries(releases.iter().copied());
    let who = match releases[..] {
        [only] => format!("CMake {only} has"),
        _ => "These releases have".to_owned(),
    };
    let end = if entries.is_empty() { '.' } else { ':' };
    let lines = entries.iter().map(|entry| {
        let (fault, cure) = (entry.suffered.fault, &entry.cure);
        let place = match releases[..] {
            [_] => String::new(),
            _ => format!("in {}; ", entry.spans),
        };
        format!("  {}\n    {place}{cure}; case {}\n", fault.what, fault.case)
    });
    format!("{who} {} in lookups{end}\n", count(entries.len())) + &String::from_iter(lines)
}

pub(crate) fn count(faults: usize) -> String {
    match faults {
        0 => "no known fault".to_owned(),
        1 => "1 known fault".to_owned(),
        _ => format!("{faults} known faults"),
    }
}

fn cure(suffered: &Suffered<'_>) -> String {
    let cures = Vec::from_iter(suffered.cures().map(Version::to_string));
    match cures[..] {
        [] => "not fixed yet".to_owned(),
        _ => format!("fixed in {}", cures.join(" and ")),
    }
}

/// The affected releases, with those that are neighbours in `among` as ranges.
fn spans(suffered: &Suffered<'_>, among: &[&Version]) -> String {
    let is_affected = |release: &&Version| suffered.releases.contains(release);
    let runs = among.chunk_by(|a, b| is_affected(a) == is_affected(b));
    let spell = |run: &[&Version]| match run {
        [first, ..] if !is_affected(first) => None,
        [first, .., last] => Some(format!("{first}-{last}")),
        _ => run.first().map(|only| only.to_string()),
    };
    Vec::from_iter(runs.filter_map(spell)).join(" ")
}

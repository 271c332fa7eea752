//! The ledger in words, for a terminal and for the HTML report.

use super::{Suffered, suffered};
use crate::releases::Version;
use serde::Serialize;
use std::collections::BTreeSet;
use std::fmt;

/// A command with more releases than this is too long to show.
const FEW_RELEASES: usize = 5;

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

/// The faults of `releases` that concern one of `lookups`, each a command and its first argument.
pub(crate) fn concerning<'a, 'b>(
    lookups: impl IntoIterator<Item = (&'b str, &'b str)>,
    releases: impl IntoIterator<Item = &'a Version>,
) -> Vec<Entry<'a>> {
    let (lookups, mut entries) = (Vec::from_iter(lookups), entries(releases));
    entries.retain(|entry| lookups.iter().any(|&it| entry.suffered.fault.concerns(it)));
    entries
}

impl fmt::Display for Entry<'_> {
    /// One line, for someone who asked about a project rather than about CMake.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (spans, cure, what) = (&self.spans, &self.cure, &self.suffered.fault.what);
        write!(f, "CMake {spans} has a known fault, {cure}: {what}")
    }
}

/// The line that ends a run on `releases`: nothing, if they have no faults.
pub(crate) fn note<'a>(releases: impl IntoIterator<Item = &'a Version>) -> String {
    let releases = Vec::from_iter(BTreeSet::from_iter(releases));
    let faults = suffered(releases.iter().copied()).len();
    if faults == 0 {
        return String::new();
    }
    let named = releases.iter().filter(|_| releases.len() <= FEW_RELEASES);
    let arguments = String::from_iter(named.map(|release| format!(" {release}")));
    let claim = claim(&releases, faults);
    format!("\n{claim}; see `cmconform releases faults{arguments}`.\n")
}

fn claim(releases: &[&Version], faults: usize) -> String {
    match releases {
        [only] => format!("CMake {only} has {} in lookups", count(faults)),
        _ => format!("These releases have {} in lookups", count(faults)),
    }
}

/// Each fault of `releases`, with its cure and its case.
pub(crate) fn listing<'a>(releases: impl IntoIterator<Item = &'a Version>) -> String {
    let releases = Vec::from_iter(BTreeSet::from_iter(releases));
    let entries = entries(releases.iter().copied());
    let end = if entries.is_empty() { '.' } else { ':' };
    let lines = entries.iter().map(|entry| {
        let (fault, cure) = (entry.suffered.fault, &entry.cure);
        let place = match releases[..] {
            [_] => String::new(),
            _ => format!("in {}; ", entry.spans),
        };
        format!("  {}\n    {place}{cure}; case {}\n", fault.what, fault.case)
    });
    format!("{}{end}\n", claim(&releases, entries.len())) + &String::from_iter(lines)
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

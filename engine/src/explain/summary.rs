//! Fitting the searches of a run on one screen.

use std::fmt;

use super::account::{Account, Line, Weight};
use super::{Cause, Search};

const LINES_FOR_ONE_CALL: usize = 20;
const LINES_FOR_A_PROJECT: usize = 36;

/// What matters most about some searches, in a screenful: what won and why, what nearly won, why a
/// package refused, and what would change the answer.
///
/// ```
/// use cmfind::explain::Summary;
/// use cmfind::{Finder, Query};
///
/// let answer = Finder::new().explain().find(&Query::program("no-such-program"))?;
/// assert!(Summary::of(answer.searches()).to_string().contains("not found"));
/// # Ok::<(), cmfind::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Summary<'a> {
    /// Each is a search, followed by those that ran inside it.
    calls: Vec<&'a [Search]>,
}

impl<'a> Summary<'a> {
    /// Of a whole run.
    pub fn of(searches: &'a [Search]) -> Self {
        let calls = families(searches);
        Self { calls }
    }

    /// Of the searches for this package or name, or into this variable, at any depth.
    pub fn about(searches: &'a [Search], name: &str) -> Self {
        let mut calls = Vec::new();
        for family in families(searches) {
            if family[0].is_about(name) {
                calls.push(family);
            } else {
                calls.extend(Self::about(&family[1..], name).calls);
            }
        }
        Self { calls }
    }
}

/// Divides searches into the outermost ones, each with those inside it.
pub(super) fn families(searches: &[Search]) -> Vec<&[Search]> {
    let depth = searches.first().map_or(0, |first| first.depth);
    searches.chunk_by(|_, next| next.depth > depth).collect()
}

/// How far down a call's lines start, where those of many calls compete.
fn handicap(search: &Search, lines: &[Line]) -> usize {
    let blames_policy = (search.alternatives.iter()).any(|other| other.cause == Cause::NewPolicy);
    let has_lead = lines.iter().any(|line| line.weight == Weight::Lead);
    match (search.result.is_some(), has_lead) {
        _ if search.ended_in_error => 0,
        _ if blames_policy => 1,
        (false, true) => 3,
        (true, true) | (false, false) => 4,
        (true, false) => 5,
    }
}

impl fmt::Display for Summary<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut accounts: Vec<(&Search, Vec<Line>)> = Vec::new();
        for family in &self.calls {
            let (search, lines) = (&family[0], Account::of(family));
            let is_repeat = |(known, _): &(&Search, _)| {
                (&known.subject, &known.result) == (&search.subject, &search.result)
            };
            let is_news = search.ended_in_error || !search.alternatives.is_empty();
            if is_news || !accounts.iter().any(is_repeat) {
                accounts.push((search, lines));
            }
        }
        let room = match accounts.len() {
            0 => return writeln!(f, "No such search ran."),
            1 => LINES_FOR_ONE_CALL,
            _ => LINES_FOR_A_PROJECT,
        };
        let mut ranked = Vec::new();
        for (search, lines) in &accounts {
            let start = handicap(search, lines);
            for line in lines {
                ranked.push((start + line.weight as usize, ranked.len(), line));
            }
        }
        ranked.sort_by_key(|(rank, ..)| *rank);
        ranked.truncate(room);
        ranked.sort_by_key(|(_, position, _)| *position);
        for (.., line) in &ranked {
            writeln!(f, "{}", line.text)?;
        }
        let shown = ranked
            .iter()
            .filter(|(.., line)| line.weight == Weight::Heading);
        match accounts.len() - shown.count() {
            0 => Ok(()),
            more => writeln!(f, "... and {more} more"),
        }
    }
}

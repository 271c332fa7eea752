//! Pairs the lookups of two runs of one project, and weighs what differs.

use super::likeness::Likeness;
use super::{Cause, Delta, Lookup, Recording, Status, causes};
use indexmap::IndexMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Weight {
    Same,
    /// One run stopped before it.
    Unreached,
    /// Something differs that makes no other build, or follows from another change.
    Note,
    Changed,
}

/// One lookup in both runs, or in one of them.
#[derive(Debug)]
pub(crate) struct Change<'a> {
    pub before: Option<&'a Lookup>,
    pub after: Option<&'a Lookup>,
    /// The later of the two.
    pub lookup: &'a Lookup,
    pub weight: Weight,
    pub deltas: Vec<Delta>,
    /// What a note says.
    pub remark: String,
    pub cause: Cause,
}

#[derive(Debug)]
pub(crate) struct Comparison<'a> {
    pub before: &'a Recording,
    pub after: &'a Recording,
    pub changes: Vec<Change<'a>>,
}

/// A lookup's number in each run.
type Pair = [Option<usize>; 2];
type Belonging<'a> = &'a dyn Fn(&Lookup, &Lookup) -> bool;

impl<'a> Comparison<'a> {
    pub fn of(before: &'a Recording, after: &'a Recording) -> Self {
        let surveys = [before, after];
        let likeness = Likeness::of(surveys);
        let pairs = pairs(surveys, &likeness);
        let mut changes: Vec<_> = pairs
            .iter()
            .filter_map(|&pair| weigh(pair, surveys, &likeness))
            .collect();
        // What another copy of a package looks for is no news.
        let is_replaced = |change: &Change<'_>| {
            change.lookup.answer.module.is_none()
                && change.deltas.first().is_some_and(|it| it.about == "result")
        };
        let replaced: Vec<_> = pairs
            .iter()
            .zip(&changes)
            .filter(|(_, it)| is_replaced(it))
            .map(|it| *it.0)
            .collect();
        for (pair, change) in pairs.iter().zip(&mut changes) {
            let side = usize::from(pair[1].is_some());
            let mut ancestors =
                std::iter::successors(change.lookup.parent, |&at| surveys[side].lookups[at].parent);
            if pair.contains(&None)
                && let Some(at) =
                    ancestors.find(|&at| replaced.iter().any(|pair| pair[side] == Some(at)))
            {
                change.weight = change.weight.min(Weight::Note);
                change.remark = format!(
                    "follows from the change of {}",
                    surveys[side].lookups[at].label()
                );
            }
        }
        Self {
            before,
            after,
            changes,
        }
    }

    pub fn changed(&self) -> impl Iterator<Item = &Change<'a>> {
        self.changes
            .iter()
            .filter(|change| change.weight == Weight::Changed)
    }

    /// The side that does not configure, if the other does.
    pub fn only_stopped(&self) -> Option<&'a Recording> {
        match (&self.before.stop, &self.after.stop) {
            (Some(_), None) => Some(self.before),
            (None, Some(_)) => Some(self.after),
            _ => None,
        }
    }

    pub fn differs(&self) -> bool {
        self.only_stopped().is_some() || self.changed().next().is_some()
    }
}

/// Lookups belong together if they are of one name in one file: first those on one line, then in their order.
fn pairs(surveys: [&Recording; 2], likeness: &Likeness<'_>) -> Vec<Pair> {
    let mut groups: IndexMap<_, [Vec<usize>; 2]> = IndexMap::new();
    for side in [1, 0] {
        for (at, lookup) in surveys[side].lookups.iter().enumerate() {
            // The same config file may be reached through a link.
            let file = lookup
                .site
                .file
                .rsplit('/')
                .next()
                .filter(|_| !lookup.site.is_in_project());
            let key = (lookup.command, &lookup.name, &lookup.place.file, file);
            groups.entry(key).or_default()[side].push(at);
        }
    }
    let lookup = |side: usize, at: usize| &surveys[side].lookups[at];
    let on_one_line =
        |a: &Lookup, b: &Lookup| (a.site.line, a.place.line) == (b.site.line, b.place.line);
    let mut pairs = Vec::new();
    for [mut old, mut new] in groups.into_values() {
        // Where one run asks more often, the calls that agree are the ones that belong together.
        let is_uneven = old.len() != new.len();
        let agree =
            |a: &Lookup, b: &Lookup| is_uneven && likeness.deltas(&a.answer, &b.answer).is_empty();
        let tests: [Belonging<'_>; 4] = [
            &|a, b| on_one_line(a, b) && agree(a, b),
            &on_one_line,
            &|a, b| !is_uneven || agree(a, b),
            &|_, _| true,
        ];
        for belong in tests {
            new.retain(|&b| {
                let found = old.iter().position(|&a| belong(lookup(0, a), lookup(1, b)));
                pairs.extend(found.map(|at| [Some(old.remove(at)), Some(b)]));
                found.is_none()
            });
        }
        pairs.extend(old.into_iter().map(|a| [Some(a), None]));
        pairs.extend(new.into_iter().map(|b| [None, Some(b)]));
    }
    pairs.sort_by_key(|[a, b]| (b.is_none(), *b, *a));
    pairs
}

fn weigh<'a>(
    pair: Pair,
    surveys: [&'a Recording; 2],
    likeness: &Likeness<'_>,
) -> Option<Change<'a>> {
    let [before, after] = [0, 1].map(|side| surveys[side].lookups.get(pair[side]?));
    let mut change = Change {
        before,
        after,
        lookup: after.or(before)?,
        weight: Weight::Same,
        deltas: Vec::new(),
        remark: String::new(),
        cause: Cause::default(),
    };
    if let (Some(old), Some(new)) = (before, after) {
        if old.answer != new.answer {
            change.deltas = likeness.deltas(&old.answer, &new.answer);
            change.weight = Weight::Note;
            change.remark =
                "comes to the same, by other variables, targets or spellings".to_owned();
        }
    } else {
        let (side, other) = if after.is_some() { (1, 0) } else { (0, 1) };
        let answer = &change.lookup.answer;
        change.weight = Weight::Note;
        if surveys[other].stop.is_some() {
            change.weight = Weight::Unreached;
            change.remark = format!("CMake {} did not get this far", surveys[other].release);
        } else if !change.lookup.is_indirect
            && answer.status == Status::Found
            && answer.paths().next().is_some()
            && !answer.paths().any(|path| likeness.is_known_to(other, path))
        {
            let [before, after] = [before, after].map(|lookup| lookup.map(|it| &it.answer));
            change.deltas.push(Delta::of_summaries(before, after));
        } else {
            change.remark = format!(
                "only CMake {} makes this call, and finds nothing new",
                surveys[side].release
            );
        }
    }
    if !change.deltas.is_empty() {
        change.weight = Weight::Changed;
        change.remark.clear();
        change.cause = causes::of_change(&change, surveys);
    }
    Some(change)
}

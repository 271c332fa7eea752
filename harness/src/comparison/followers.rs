//! Tells a change once, though it is met at several calls or drags others along.

use super::{About, Change, Delta, Sides, Weight};
use crate::project::{Dependency, Status, is_path, paths};
use std::collections::HashMap;

/// How many earlier changes are considered as the cause of a later one.
const MOST_LEADERS: usize = 16;

pub(super) fn fold(changes: &mut [Change], sides: Sides<'_>) {
    let changed =
        Vec::from_iter((0..changes.len()).filter(|&at| changes[at].weight == Weight::Changed));
    let pairs = Vec::from_iter(changes.iter().map(|change| change.dependencies(sides)));
    // A file belongs to the lookup that is for it, before one that needs it on the way.
    let mut owners: HashMap<(usize, &str), usize> = HashMap::new();
    let replaced = Vec::from_iter(
        changed
            .iter()
            .filter(|&&at| changes[at].has(&About::Result)),
    );
    for (numbers, is_whole) in [
        (Vec::from_iter(&changed), false),
        (replaced, true),
        (Vec::from_iter(&changed), true),
    ] {
        for (&at, side) in numbers.into_iter().flat_map(|at| [(at, 0), (at, 1)]) {
            let files = pairs[at][side].into_iter().flat_map(|it| {
                it.files().take(if is_whole {
                    usize::MAX
                } else {
                    it.location.iter().len()
                })
            });
            files.for_each(|file| _ = owners.entry((side, file)).or_insert(at));
        }
    }
    for (position, &at) in changed.iter().enumerate() {
        let owner = |delta: &Delta| {
            let items = [0, 1].map(|side| match delta.about {
                About::Result => {
                    Vec::from_iter(pairs[at][side].and_then(|it| it.location.as_ref()))
                }
                _ => Vec::from_iter(delta.items[side].iter().filter(|it| {
                    delta.items[1 - side].len() < 3 || !delta.items[1 - side].contains(it)
                })),
            });
            let files = [0, 1]
                .into_iter()
                .flat_map(|side| items[side].iter().map(move |it| (side, it.as_str())));
            let mut owners = files
                .filter(|(_, it)| is_path(it))
                .map(|file| owners.get(&file).copied());
            let first = owners.next()??;
            (first != at
                && changes[first].weight == Weight::Changed
                && owners.all(|it| it == Some(first)))
            .then_some(first)
        };
        let owners = Vec::from_iter(changes[at].deltas.iter().map(owner));
        let earlier = changed[..position].iter().rev().take(MOST_LEADERS).copied();
        let mut earlier = earlier.filter(|&it| changes[it].weight == Weight::Changed);
        let leader = match owners.iter().all(Option::is_some) {
            true => owners[0],
            false => earlier.find(|&it| {
                is_repeat(&changes[it], &changes[at], sides) || drags(pairs[it], pairs[at], sides)
            }),
        };
        match leader {
            Some(leader) => {
                changes[at].weight = Weight::Follows(leader);
                let own = changes
                    .iter_mut()
                    .filter(|it| it.weight == Weight::Follows(at));
                own.for_each(|it| it.weight = Weight::Follows(leader));
            }
            None => {
                let mut owners = owners.iter();
                changes[at]
                    .deltas
                    .retain(|_| owners.next().is_some_and(Option::is_none));
            }
        }
    }
}

fn is_repeat(earlier: &Change, later: &Change, sides: Sides<'_>) -> bool {
    let [a, b] = [earlier, later].map(|it| it.dependency(sides).map(Dependency::label));
    a == b
        && later
            .deltas
            .iter()
            .all(|delta| earlier.deltas.contains(delta))
}

/// Whether the later lookup is made only where the earlier one succeeds or fails, or is pointed at its copy.
fn drags(
    earlier: [Option<&Dependency>; 2],
    later: [Option<&Dependency>; 2],
    sides: Sides<'_>,
) -> bool {
    let [Some(old), Some(new)] = earlier else {
        return false;
    };
    let [Some(_), Some(own)] = later else {
        return (old.status == Status::Found) != (new.status == Status::Found);
    };
    let prefixes = [old, new].map(|it| it.location.as_deref().map(paths::prefix));
    let is_in = |side: usize, path: &str| {
        prefixes[side].is_some_and(|prefix| paths::is_within(path, prefix))
    };
    let arguments = sides[1]
        .lookups_of(Some(own))
        .flat_map(|it| it.clues.arguments.split(';'));
    let is_pointed = arguments
        .filter(|it| is_path(it))
        .any(|it| is_in(1, &sides[1].places.hide(it)));
    let has_moved_along = [0, 1].iter().all(|&side| {
        later[side]
            .and_then(|it| it.location.as_ref())
            .is_some_and(|it| is_in(side, it))
    });
    prefixes[0] != prefixes[1] && is_pointed && has_moved_along
}

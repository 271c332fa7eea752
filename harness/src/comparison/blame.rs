//! Leads each difference in the build, and an error that only one side has, back to a lookup.

use super::{About, Change, Delta, Sides, Subject, Weight, only_stopped};
use crate::project::{Aspect, Dependency, Status, Stop, Topic, is_path};
use indexmap::IndexMap;
use std::collections::{BTreeSet, HashMap};

/// Adds each of the build's deltas to the change that explains it, and the rest as a change of the build.
pub(super) fn share_out(changes: &mut Vec<Change>, build: Vec<Delta>, sides: Sides<'_>) {
    let pairs = Vec::from_iter(changes.iter().map(|change| change.dependencies(sides)));
    let mut offering: HashMap<(usize, &str), Vec<usize>> = HashMap::new();
    for (at, pair) in pairs.iter().enumerate().filter(|_| !build.is_empty()) {
        for (side, dependency) in [0, 1]
            .into_iter()
            .filter_map(|side| Some((side, pair[side]?)))
        {
            let brought = dependency
                .facts
                .iter()
                .filter(|(topic, _)| matches!(topic, Topic::Brings(_)));
            for item in dependency
                .trail
                .offers
                .keys()
                .chain(brought.flat_map(|(_, items)| items))
            {
                offering.entry((side, item)).or_default().push(at);
            }
        }
    }
    let differing = Vec::from_iter((0..changes.len()).filter(|&at| changes[at].differs()));
    // A difference that no item explains may come from a variable such as CMAKE_POSITION_INDEPENDENT_CODE.
    let setter = (pairs.iter().map(|it| changed_settings(*it)).enumerate())
        .find(|(at, names)| !names.is_empty() && !changes[*at].differs());
    let mut unexplained = Vec::new();
    for delta in build {
        let mut shares: IndexMap<Option<usize>, Delta> = IndexMap::new();
        let explain = |side: usize, item: &str| {
            // An installed file is known by where it comes from.
            let item = item.rsplit(" from ").next().unwrap_or(item);
            let offering = offering.get(&(side, item)).into_iter().flatten().copied();
            let is_cause = |&at: &usize| match delta.about {
                About::Order(aspect) => {
                    let [old, new] =
                        pairs[at].map(|it| it.map(|it| it.fact(&Topic::Brings(aspect))));
                    old != new
                }
                _ => carriers(pairs[at], side, item).is_some(),
            };
            let mut causes = offering.clone().filter(is_cause);
            (causes.clone().find(|&at| changes[at].differs()))
                .or_else(|| causes.next())
                .or_else(|| offering.clone().find(|&at| changes[at].differs()))
                .or_else(|| {
                    differing
                        .iter()
                        .copied()
                        .find(|&at| shows_in(&changes[at], pairs[at], side, item))
                })
        };
        let owners =
            [0, 1].map(|side| {
                Vec::from_iter(delta.items[side].iter().map(
                    |item| match item.split_once(" for ") {
                        // The flag of a few sources may have become that of all.
                        Some((flag, _)) if delta.about == About::Build(Aspect::SourceFlags) => {
                            explain(side, flag).or_else(|| explain(1 - side, flag))
                        }
                        _ => explain(side, item),
                    },
                ))
            });
        for side in [0, 1] {
            for (position, item) in delta.items[side].iter().enumerate() {
                // An item that has taken another's place has the same cause.
                let replaced = owners[1 - side]
                    .get(position)
                    .filter(|_| owners[0].len() == owners[1].len());
                let owner = match delta.about {
                    About::Order(_) => owners.iter().flatten().find_map(|it| *it),
                    _ => owners[side][position].or(replaced.copied().flatten()),
                };
                let setter = setter
                    .as_ref()
                    .filter(|_| owner.is_none() && sides[side].build.is_some());
                let leader = owner.or(setter.map(|it| it.0)).map(|at| {
                    if let Weight::Follows(leader) = changes[at].weight {
                        leader
                    } else {
                        at
                    }
                });
                let share = shares.entry(leader).or_insert_with(|| Delta {
                    items: Default::default(),
                    ..delta.clone()
                });
                share.items[side].push(item.clone());
                for carrier in owner
                    .and_then(|at| carriers(pairs[at], side, item))
                    .or_else(|| Some(setter?.1.clone()))
                    .into_iter()
                    .flatten()
                {
                    share
                        .carriers
                        .extend((!share.carriers.contains(&carrier)).then_some(carrier));
                }
            }
        }
        for (owner, share) in shares {
            match owner {
                Some(at) => {
                    (changes[at].weight, changes[at].remark) = (Weight::Changed, String::new());
                    add(&mut changes[at].deltas, share);
                }
                None => add(&mut unexplained, share),
            }
        }
    }
    changes.push(Change::new(Subject::Build, unexplained));
}

/// The variables that control the build, and that a dependency sets differently on the two sides.
fn changed_settings(pair: [Option<&Dependency>; 2]) -> Vec<String> {
    let topics = BTreeSet::from_iter(pair.iter().flatten().flat_map(|it| it.facts.keys()));
    let differs = |topic: &&Topic| {
        let [old, new] = pair.map(|it| it.and_then(|it| it.facts.get(topic)));
        matches!(topic, Topic::Sets(_)) && old != new
    };
    topics
        .into_iter()
        .filter(differs)
        .filter_map(Topic::name)
        .map(str::to_owned)
        .collect()
}

fn add(deltas: &mut Vec<Delta>, new: Delta) {
    match deltas
        .iter_mut()
        .find(|it| it.about == new.about && it.items == new.items)
    {
        Some(same) => same.targets.extend(new.targets),
        None => deltas.push(new),
    }
}

/// The targets and variables by which a dependency offers `item` on this side and not on the other, if it does.
fn carriers(pair: [Option<&Dependency>; 2], side: usize, item: &str) -> Option<Vec<String>> {
    let offers = |it: &Dependency| {
        let is_brought = || {
            it.facts.iter().any(|(topic, items)| {
                matches!(topic, Topic::Brings(_)) && items.iter().any(|it| it == item)
            })
        };
        it.trail
            .offers
            .get(item)
            .cloned()
            .or_else(|| is_brought().then(Vec::new))
    };
    let (dependency, mut own) = (pair[side]?, offers(pair[side]?)?);
    let other = pair[1 - side].and_then(offers);
    // A lock does not tell the carriers.
    if let Some(other) = &other {
        own.retain(|carrier| !other.is_empty() && !other.contains(carrier));
    }
    let is_read = |carrier: &String| {
        dependency
            .facts
            .contains_key(&Topic::Variable(carrier.clone()))
    };
    let is_in_use = |carrier: &String| {
        is_read(carrier)
            || carrier.contains([':', '(', '<'])
            || carrier.contains(char::is_lowercase) && !carrier.contains('_')
    };
    let has_changed = |carrier: &String| {
        let values =
            pair.map(|it| it.and_then(|it| it.facts.get(&Topic::Variable(carrier.clone()))));
        other.is_some() && values[0] != values[1]
    };
    if own.iter().any(has_changed) {
        own.retain(has_changed);
    } else if other.is_some() || own.iter().any(is_in_use) {
        own.retain(is_in_use);
    }
    (other.is_none() || !own.is_empty()).then_some(own)
}

/// Whether an item is made from a value that has changed, or is named for the dependency.
fn shows_in(change: &Change, pair: [Option<&Dependency>; 2], side: usize, item: &str) -> bool {
    let facts = change
        .deltas
        .iter()
        .filter(|it| matches!(it.about, About::Fact(_)));
    let values = facts.flat_map(|it| {
        it.items[side]
            .iter()
            .filter(|value| !it.items[1 - side].contains(value))
    });
    let own = pair[side]
        .into_iter()
        .filter(|_| change.has(&About::Result))
        .flat_map(|it| it.facts.values().flatten().chain(&it.location));
    let is_telling =
        |value: &&String| value.len() > 2 && (is_path(value) || value.contains(['.', '_', '-']));
    let name = pair
        .iter()
        .flatten()
        .map(|it| it.name.to_lowercase())
        .next()
        .unwrap_or_default();
    let stem = name
        .split('_')
        .next()
        .unwrap_or_default()
        .trim_start_matches("lib");
    values
        .chain(own)
        .filter(is_telling)
        .any(|value| item.contains(value.as_str()))
        || names(item, stem)
}

/// Whether `text` has `name`, which is in lower case, as a word or at the start or end of one.
fn names(text: &str, name: &str) -> bool {
    let text = text.to_lowercase();
    let mut words = text.split(|c: char| !c.is_alphanumeric());
    name.len() > 1
        && words.any(|word| {
            word == name || (name.len() > 2 && (word.starts_with(name) || word.ends_with(name)))
        })
}

/// Adds the change that says whether the project configures.
pub(super) fn lead_stop_back(changes: &mut Vec<Change>, sides: Sides<'_>) {
    let mut configure = Change::new(Subject::Configure, Vec::new());
    if let Some(side) = only_stopped(sides) {
        configure.weight = culprit(changes, sides, side).map_or(Weight::Changed, Weight::Follows);
    }
    changes.push(configure);
}

fn culprit(changes: &mut [Change], sides: Sides<'_>, side: usize) -> Option<usize> {
    let Some(Stop::Failed(errors, _)) = &sides[side].stop else {
        return None;
    };
    let (heading, error) = errors.first()?.split_once('\n')?;
    let error = error.split("\n  called from").next()?;
    let pairs = Vec::from_iter(changes.iter().map(|change| change.dependencies(sides)));
    let leader = |changes: &[Change], at: usize| match changes[at].weight {
        Weight::Changed => Some(at),
        Weight::Follows(leader) => Some(leader),
        _ => None,
    };
    let differing = || {
        (0..changes.len())
            .rev()
            .filter(|&at| changes[at].differs() && pairs[at][side].is_some())
    };
    let is_unfinished =
        |&at: &usize| pairs[at][side].is_some_and(|it| it.status == Status::Unfinished);
    let is_named = |&at: &usize| {
        let variables = changes[at]
            .deltas
            .iter()
            .filter_map(|delta| match &delta.about {
                About::Fact(topic) => topic.name(),
                _ => None,
            });
        let name = pairs[at][side].map_or("", |it| &it.name);
        names(error, &name.to_lowercase())
            || variables
                .chain([name])
                .any(|it| it.len() > 2 && error.contains(it))
    };
    if let Some(at) = differing()
        .find(is_unfinished)
        .or_else(|| differing().find(is_named))
    {
        return leader(changes, at);
    }
    // The project may use a target that the package no longer defines.
    let targets = |at: usize, side: usize| {
        let lookups = sides[side].lookups_of(pairs[at][side]);
        lookups.flat_map(|it| it.answer.targets.keys())
    };
    let words = Vec::from_iter(error.split([' ', '\n', '"']).filter(|it| !it.is_empty()));
    let is_defined = |word: &str| {
        sides[side]
            .lookups
            .iter()
            .any(|it| it.answer.targets.contains_key(word))
    };
    let lost = (0..changes.len()).find_map(|at| {
        let namespace = format!("{}::", pairs[at][side]?.name);
        let was_its = |word: &str| match sides[1 - side].lookups.is_empty() {
            true => word.starts_with(&namespace),
            false => targets(at, 1 - side).any(|it| it == word),
        };
        Some((
            at,
            *words
                .iter()
                .find(|word| was_its(word) && !is_defined(word))?,
        ))
    });
    if let Some((at, target)) = lost {
        let mut items = ["a target", "a target"].map(|it| vec![it.to_owned()]);
        items[side] = vec!["no such target".to_owned()];
        changes[at]
            .deltas
            .push(Delta::new(About::Target(target.to_owned()), items));
        (changes[at].weight, changes[at].remark) = (Weight::Changed, String::new());
        return Some(at);
    }
    // The project's own check of a result says what it likes.
    let is_own_check = heading.ends_with("(message):");
    leader(changes, differing().next().filter(|_| is_own_check)?)
}

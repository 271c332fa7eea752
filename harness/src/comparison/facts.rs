//! Whether two answers to one lookup come to the same.

use super::{About, Change, Delta, Sides, Subject, UNSTABLE, Weight, order, unshared};
use crate::project::{
    Answer, Aspect, Dependency, Kind, Recording, Status, Topic, is_path, is_true, paths,
};
use crate::releases::Feature;
use std::collections::{BTreeSet, HashMap, HashSet};

/// What each run found, read and built with, by whichever lookup.
pub(super) struct Known<'a> {
    sides: Sides<'a>,
    files: [HashSet<&'a str>; 2],
    names: [HashSet<&'a str>; 2],
    variables: [HashMap<&'a str, &'a [String]>; 2],
    /// The items that both builds take, and the names of the libraries among them.
    in_both_builds: HashSet<&'a str>,
}

impl<'a> Known<'a> {
    pub fn of(sides: Sides<'a>) -> Self {
        let dependencies = |side: usize| sides[side].manifest.dependencies.iter();
        let facts = |side| dependencies(side).flat_map(|it| &it.facts);
        let variables = |side: usize| {
            let own = facts(side).filter(|(topic, _)| matches!(topic, Topic::Variable(_)));
            let own = own.filter_map(|(topic, items)| Some((topic.name()?, &items[..])));
            let others = sides[side]
                .other_reads
                .iter()
                .map(|(name, items)| (name.as_str(), &items[..]));
            own.chain(others).collect()
        };
        let names = |side| {
            let needed = facts(side).filter(|(topic, _)| matches!(topic, Topic::Needs(_)));
            dependencies(side)
                .map(|it| it.name.as_str())
                .chain(needed.filter_map(|it| it.0.name()))
                .collect()
        };
        let [old, new] = sides.map(|side| {
            let items = side.manifest.brought().map(|(_, item)| item.as_str());
            HashSet::<_>::from_iter(
                items
                    .flat_map(|item| [Some(item), paths::library(item)])
                    .flatten(),
            )
        });
        Self {
            sides,
            files: [0, 1].map(|side| {
                dependencies(side)
                    .flat_map(Dependency::files)
                    .map(String::as_str)
                    .collect()
            }),
            names: [0, 1].map(names),
            variables: [0, 1].map(variables),
            in_both_builds: old.intersection(&new).copied().collect(),
        }
    }

    pub fn weigh(&self, pair: [Option<usize>; 2]) -> Change {
        let mut change = Change::new(Subject::Dependency(pair), Vec::new());
        let (weight, remark) = match change.dependencies(self.sides) {
            [Some(old), Some(new)] => {
                change.deltas = self.deltas(old, new);
                let answers = [0, 1].map(|side| {
                    let lookups = self.sides[side].lookups_of(Some([old, new][side]));
                    Vec::from_iter(lookups.map(|it| (&it.answer.variables, &it.answer.targets)))
                });
                let are_live = answers.iter().all(|it| !it.is_empty());
                match change.deltas.is_empty() {
                    true if are_live && answers[0] != answers[1] => (
                        Weight::Note,
                        "differs only in spelling, or in what the project neither reads nor links",
                    ),
                    true => (Weight::Same, ""),
                    false => (Weight::Changed, ""),
                }
            }
            dependencies => {
                let other = usize::from(dependencies[0].is_some());
                let is_news = dependencies[1 - other].is_some_and(|only| self.is_news(only, other));
                if self.sides[other].stop.is_some() {
                    (Weight::Unreached, "the other side did not get this far")
                } else if is_news {
                    change.deltas.push(result(dependencies));
                    (Weight::Changed, "")
                } else {
                    (
                        Weight::Note,
                        "only one side makes this call, and finds nothing new",
                    )
                }
            }
        };
        (change.weight, change.remark) = (weight, remark.to_owned());
        change
    }

    fn have_builds(&self) -> bool {
        self.sides.iter().all(|side| side.build.is_some())
    }

    /// Whether a lookup that the `other` side does not make finds what that side never found.
    fn is_news(&self, only: &Dependency, other: usize) -> bool {
        let mut files = only.location.iter().filter(|it| is_path(it)).peekable();
        match (only.status, files.peek()) {
            (Status::Found, Some(_)) => {
                files.any(|file| !self.files[other].contains(file.as_str()))
            }
            (Status::Found, None) => {
                (!self.have_builds() || only.kind == Kind::Fetch)
                    && !self.names[other].contains(only.name.as_str())
            }
            (status, _) => status == Status::Unfinished,
        }
    }

    /// Empty if the two come to the same. What they bring into the build is compared apart.
    pub fn deltas(&self, old: &Dependency, new: &Dependency) -> Vec<Delta> {
        if self.has_learnt_to_tell([old, new]) {
            return Vec::new();
        }
        if old.status != new.status || is_another_copy(old, new) {
            return vec![result([Some(old), Some(new)])];
        }
        // CMake's own modules learn to tell more: a version, more digits of it, or whether a component is there.
        let may_learn = (old.is_from_bundled_module() || new.is_from_bundled_module())
            && self.sides[0].release != self.sides[1].release;
        let mut deltas = Vec::new();
        for topic in BTreeSet::from_iter(old.facts.keys().chain(new.facts.keys())) {
            let own = [old, new].map(|it| it.facts.get(topic).map(Vec::as_slice));
            let mut items = own.map(Option::unwrap_or_default);
            let are_both_told = own.iter().all(Option::is_some);
            let is_same = match topic {
                Topic::Module | Topic::Asked | Topic::Brings(_) => true,
                // Where both builds are known, they tell whether it matters.
                Topic::Sets(_) => own[0] == own[1] || self.have_builds(),
                Topic::Target(_) => {
                    own[0] == own[1] || !are_both_told || may_learn || self.have_builds()
                }
                Topic::Version => is_same_version(items, may_learn),
                Topic::Component(_) => {
                    let [old, new] = items.map(|it| it == [Status::Found.to_string()]);
                    old == new || (may_learn && !are_both_told)
                }
                Topic::Flags => {
                    let [old, new] = items.map(|it| {
                        BTreeSet::from_iter(it.iter().flat_map(|it| it.split([' ', ';'])))
                    });
                    old == new
                }
                Topic::Found(_) => !are_both_told || items[0] == items[1],
                Topic::Order(_) => order::flip(Aspect::Includes, items, self.sides).is_none(),
                Topic::Needs(_) => match items {
                    [[old, old_version @ ..], [new, new_version @ ..]] => {
                        let is_lenient = self.sides[0].release != self.sides[1].release;
                        is_same_place(old, new)
                            && is_same_version([old_version, new_version], is_lenient)
                    }
                    _ => true,
                },
                Topic::Variable(name) => {
                    let is_set_by_lookup = items.iter().any(|it| !it.is_empty());
                    let read = [0, 1]
                        .map(|side| own[side].or(self.variables[side].get(name.as_str()).copied()));
                    items = read.map(Option::unwrap_or_default);
                    let is_version = name.contains("VERSION");
                    !is_set_by_lookup
                        || read.contains(&None)
                        || self.is_same_value(items)
                        || self.may_name_unlisted_target(name, [old, new])
                        || (is_version
                            && (is_same_version(items, may_learn)
                                || deltas.iter().any(is_of_version)))
                }
            };
            if !is_same && !items.iter().any(|it| it.iter().any(|it| it == UNSTABLE)) {
                deltas.push(Delta::new(
                    About::Fact(topic.clone()),
                    items.map(<[_]>::to_vec),
                ));
            }
        }
        deltas
    }

    /// What the dependencies' own calls gave. A lock and a record do not hold that.
    fn answers<'b>(&'b self, dependencies: [&'b Dependency; 2]) -> Option<[&'b Answer; 2]> {
        let [old, new] =
            [0, 1].map(|side| self.sides[side].lookups_of(Some(dependencies[side])).next());
        Some([&old?.answer, &new?.answer])
    }

    /// Whether CMake's own module finds the same files on both sides, and sets `<Name>_FOUND` only on one.
    fn has_learnt_to_tell(&self, dependencies: [&Dependency; 2]) -> bool {
        self.answers(dependencies).is_some_and(|[old, new]| {
            let [before, after] = [old, new]
                .map(|it| BTreeSet::from_iter(it.searches.iter().flat_map(|it| &it.result)));
            old.is_silent != new.is_silent
                && [old, new].iter().any(|it| it.status == Status::Found)
                && [old, new].iter().all(|it| it.is_from_bundled_module())
                && before == after
        })
    }

    /// Whether a variable has one text on both sides, of which one cannot tell that it is a target's name.
    fn may_name_unlisted_target(&self, name: &str, dependencies: [&Dependency; 2]) -> bool {
        let is_blind = |side: &&Recording| !side.release.has(Feature::ImportedTargets);
        self.sides.iter().any(is_blind)
            && self.answers(dependencies).is_some_and(|[old, new]| {
                let text = old.reads.get(name).filter(|text| !text.contains('/'));
                text.is_some() && text == new.reads.get(name)
            })
    }

    fn is_same_value(&self, values: [&[String]; 2]) -> bool {
        let truth = |items: &[String]| match items {
            [] => Some(false),
            [item] if !is_true(item) => Some(false),
            [item] => ["1", "ON", "YES", "TRUE", "Y"]
                .contains(&&*item.to_uppercase())
                .then_some(true),
            _ => None,
        };
        // The build may get an item by another way, or search a directory anyway.
        let is_taken_anyway = |item: &String| {
            item == "/usr/include"
                || self
                    .in_both_builds
                    .contains(item.strip_prefix("-l").unwrap_or(item))
        };
        let has_emptied = values[0].is_empty() != values[1].is_empty();
        truth(values[0]).is_some_and(|old| Some(old) == truth(values[1]))
            || unshared(values)
                .iter()
                .flatten()
                .all(|it| is_taken_anyway(it) && (!has_emptied || it == "/usr/include"))
    }
}

fn is_of_version(delta: &Delta) -> bool {
    delta.about == About::Fact(Topic::Version)
}

fn result(dependencies: [Option<&Dependency>; 2]) -> Delta {
    let summary =
        |it: Option<&Dependency>| vec![it.map_or("not looked for".to_owned(), Dependency::summary)];
    Delta::new(About::Result, dependencies.map(summary))
}

fn is_description(path: &str) -> bool {
    [".cmake", ".cps", ".pc"]
        .iter()
        .any(|ending| path.ends_with(ending))
}

/// One release may find a library by its config file, and another by searching for it.
fn is_same_place(a: &str, b: &str) -> bool {
    a == b
        || (is_path(a)
            && is_path(b)
            && is_description(a) != is_description(b)
            && paths::share_prefix(a, b))
}

fn is_another_copy(old: &Dependency, new: &Dependency) -> bool {
    let own_module = |it: &Dependency| {
        Vec::from_iter(
            it.fact(&Topic::Module)
                .iter()
                .filter(|_| !it.is_from_bundled_module())
                .cloned(),
        )
    };
    let shares_a_file = || {
        old.files()
            .any(|a| new.files().any(|b| is_same_place(a, b)))
    };
    match (&old.location, &new.location) {
        _ if (old.kind == Kind::Fetch) != (new.kind == Kind::Fetch) => true,
        (Some(a), Some(b)) if a == UNSTABLE || b == UNSTABLE => false,
        (Some(a), Some(b)) if old.kind.is_search() || (is_description(a) && is_description(b)) => {
            a != b
        }
        (Some(_), Some(_)) => !shares_a_file(),
        // With no file to go by, another module of the project's is another answer.
        _ => {
            [old, new].iter().all(|it| !own_module(it).is_empty())
                && own_module(old) != own_module(new)
                && old.location != new.location
        }
    }
}

fn is_same_version([before, after]: [&[String]; 2], may_learn: bool) -> bool {
    let extends = |long: &str, short: &str| {
        (long.strip_prefix(short))
            .is_some_and(|rest| !rest.starts_with(|c: char| c.is_ascii_digit()))
    };
    let agree = |old: &String| {
        after
            .iter()
            .any(|new| extends(old, new) || extends(new, old))
    };
    before == after
        || (may_learn && (before.is_empty() || after.is_empty() || before.iter().any(agree)))
}

//! What differs between two builds, less what CMake spells otherwise or adds of its own accord.

use super::{About, Change, Delta, Sides, UNSTABLE, order, unshared};
use crate::project::{Aspect, Build, Items, Recording, Topic, Unit, paths};
use indexmap::{IndexMap, IndexSet};
use std::collections::{BTreeSet, HashSet};

/// A file of these kinds matters even if only one side writes it.
const CODE_ENDINGS: [&str; 9] = [
    ".h", ".hh", ".hpp", ".hxx", ".inc", ".c", ".cc", ".cpp", ".cxx",
];

pub(super) fn deltas(sides: Sides<'_>, changes: &[Change], notes: &mut Vec<String>) -> Vec<Delta> {
    match sides.map(|side| (&side.build, &side.manifest.unexplained)) {
        [(Some(old), _), (Some(new), _)] => whole(sides, [old, new], notes),
        [(_, Some(_)), (_, Some(_))] => from_outside(sides, changes),
        _ => Vec::new(),
    }
}

/// What the project as a whole takes from outside. Which of its targets takes it is the project's own affair.
fn from_outside(sides: Sides<'_>, changes: &[Change]) -> Vec<Delta> {
    let brought = sides.map(|side| {
        let mut items = Items::new();
        for (aspect, item) in IndexSet::<_>::from_iter(side.manifest.brought()) {
            items
                .entry(aspect)
                .or_default()
                .extend((item != UNSTABLE).then(|| item.clone()));
        }
        items
    });
    let mut deltas = Vec::new();
    for aspect in BTreeSet::from_iter(brought.iter().flat_map(Items::keys).copied()) {
        let items = unshared([0, 1].map(|side| list(brought[side].get(&aspect))));
        deltas.extend(
            items
                .iter()
                .any(|it| !it.is_empty())
                .then(|| Delta::new(About::Build(aspect), items)),
        );
        for dependencies in changes.iter().map(|change| change.dependencies(sides)) {
            let lists =
                dependencies.map(|it| it.map_or(&[][..], |it| it.fact(&Topic::Brings(aspect))));
            deltas.extend(
                order::flip(aspect, lists, sides)
                    .map(|items| Delta::new(About::Order(aspect), items)),
            );
        }
    }
    deltas
}

fn list(items: Option<&Vec<String>>) -> &[String] {
    items.map_or(&[], Vec::as_slice)
}

fn whole(sides: Sides<'_>, builds: [&Build; 2], notes: &mut Vec<String>) -> Vec<Delta> {
    let names =
        builds.map(|build| HashSet::<_>::from_iter(build.units.keys().map(|unit| &unit.name)));
    // Releases differ in which target runs a command.
    let is_of_commands = |aspect| {
        matches!(
            aspect,
            Aspect::Programs | Aspect::Inputs | Aspect::Arguments
        )
    };
    let of_commands = builds
        .map(|build| HashSet::<_>::from_iter(build.items().filter(|it| is_of_commands(it.0))));
    let mut found: IndexMap<(About, [Vec<String>; 2]), IndexSet<String>> = IndexMap::new();
    let mut own_flags = BTreeSet::new();
    let mut flips = IndexMap::new();
    for unit in BTreeSet::from_iter(builds.iter().flat_map(|build| build.units.keys())) {
        let lists = builds.map(|build| build.units.get(unit));
        let is_on_both = names.iter().all(|names| names.contains(&unit.name));
        for aspect in BTreeSet::from_iter(lists.iter().flatten().flat_map(|it| it.keys()).copied())
        {
            let lists = lists.map(|items| list(items.and_then(|items| items.get(&aspect))));
            let is_code = || {
                CODE_ENDINGS
                    .iter()
                    .any(|ending| unit.name.ends_with(ending))
            };
            // A target that only one side has is told as that.
            let is_compared =
                is_on_both || is_of_commands(aspect) || (aspect == Aspect::Text && is_code());
            if lists[0] == lists[1] || !is_compared {
                continue;
            }
            let mut items = without_own_version(unshared(lists), sides);
            let has_standards = items
                .iter()
                .all(|it| it.iter().any(|it| it.starts_with("-std=")));
            for side in [0, 1] {
                items[side].retain(|item| {
                    let is_own = match aspect {
                        _ if of_commands[1 - side].contains(&(aspect, item)) => return false,
                        _ if sides[0].release == sides[1].release => false,
                        Aspect::Arguments => {
                            let option = item.split('=').next().unwrap_or(item);
                            return !builds[side].own_words.contains(option);
                        }
                        Aspect::LinkOptions | Aspect::Links => {
                            builds[side].own_link_flags.contains(item)
                        }
                        // A flag that the other release knows as well was not added for being new.
                        Aspect::CompileOptions | Aspect::Tools => {
                            builds[side].own_compile_flags.contains(item)
                                && !builds[1 - side].knows(item)
                        }
                        _ => false,
                    };
                    let is_default = !has_standards
                        && builds.iter().any(|it| it.default_standards.contains(item));
                    own_flags.extend((is_own || is_default).then(|| item.clone()));
                    !is_own && !is_default
                });
            }
            let about = match aspect {
                Aspect::Text => About::ConfiguredFile(unit.name.clone()),
                _ => About::Build(aspect),
            };
            let mut add = |about, items| {
                let is_target = aspect != Aspect::Text && *unit != Unit::default();
                found
                    .entry((about, items))
                    .or_default()
                    .extend(is_target.then(|| unit.to_string()));
            };
            if items.iter().any(|it| !it.is_empty()) {
                add(about, items);
            }
            let flip = flips
                .entry((aspect, lists))
                .or_insert_with(|| order::flip(aspect, lists, sides));
            flip.iter()
                .for_each(|items| add(About::Order(aspect), items.clone()));
        }
    }
    // The file API lists this one or not, though every release passes it.
    own_flags.remove("-shared");
    if !own_flags.is_empty() {
        notes.push(format!(
            "CMake itself adds these flags on one side only, which is no change: {}",
            Vec::from_iter(own_flags).join(" ")
        ));
    }
    let deltas = found.into_iter().map(|((about, items), targets)| Delta {
        targets: targets.into_iter().collect(),
        ..Delta::new(about, items)
    });
    without_repeats(deltas.collect())
}

/// Some aspects repeat what another tells, as a system directory is an include directory too. It is told once.
fn without_repeats(mut deltas: Vec<Delta>) -> Vec<Delta> {
    let repeats = |delta: &Delta| {
        matches!(
            delta.about,
            About::Build(Aspect::SystemIncludes | Aspect::SourceFlags | Aspect::RunPaths)
        )
    };
    let told = deltas
        .iter()
        .filter(|it| matches!(it.about, About::Build(_)) && !repeats(it));
    let told = HashSet::<_>::from_iter(told.flat_map(|it| it.items.concat()));
    let libraries = told.iter().filter(|it| paths::library(it).is_some());
    let of_libraries = HashSet::<_>::from_iter(libraries.map(|it| paths::directory(it)));
    for delta in deltas.iter_mut().filter(|it| repeats(it)) {
        let is_told = |item: &str| match delta.about {
            About::Build(Aspect::RunPaths) => {
                of_libraries.contains(item.trim_end_matches(" once installed"))
            }
            _ => told.contains(item.split(" for ").next().unwrap_or(item)),
        };
        for items in &mut delta.items {
            items.retain(|item| !is_told(item));
        }
    }
    deltas.retain(|delta| delta.items.iter().any(|it| !it.is_empty()));
    deltas
}

/// Leaves out the items that differ only by naming the release that wrote them.
fn without_own_version(mut items: [Vec<String>; 2], sides: Sides<'_>) -> [Vec<String>; 2] {
    let masked = |item: &str, side: &Recording| {
        let (major, minor) = side.release.series();
        let series = format!("{major}.{minor}");
        let item = [side.release.to_string(), series]
            .iter()
            .fold(item.to_owned(), |it, version| {
                it.replace(version, "<release>")
            });
        // A number alone is CMake's only where the text says so.
        let numbers = [major, minor, side.release.patch()].map(|number| number.to_string());
        let is_of_cmake = item.to_lowercase().contains("cmake");
        let word = |word: &'_ str| {
            if is_of_cmake && numbers.iter().any(|it| it == word) {
                "<release>".to_owned()
            } else {
                word.to_owned()
            }
        };
        Vec::from_iter(item.split([' ', '=', '"']).map(word))
    };
    if sides[0].release != sides[1].release {
        let masks = [0, 1].map(|side| {
            HashSet::<_>::from_iter(items[side].iter().map(|it| masked(it, sides[side])))
        });
        for side in [0, 1] {
            items[side].retain(|item| !masks[1 - side].contains(&masked(item, sides[side])));
        }
    }
    items
}

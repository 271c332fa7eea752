//! Whether two answers come to the same: the same files, version and usage, however they are spelt or reached.

use super::answer::{Usage, is_path};
use super::{Answer, Aspect, Recording, Status};
use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};

/// One respect in which two answers differ.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Delta {
    pub about: String,
    pub before: Vec<String>,
    pub after: Vec<String>,
}

impl Delta {
    pub(super) fn of_summaries(before: Option<&Answer>, after: Option<&Answer>) -> Self {
        let [before, after] =
            [before, after].map(|it| vec![it.map_or("not looked for".to_owned(), Answer::summary)]);
        Self {
            about: "result".to_owned(),
            before,
            after,
        }
    }
}

/// One of the two runs.
struct Side<'a> {
    targets: HashMap<&'a str, &'a Usage>,
    survey: &'a Recording,
}

pub(super) struct Likeness<'a> {
    sides: [Side<'a>; 2],
}

impl<'a> Likeness<'a> {
    pub fn of(surveys: [&'a Recording; 2]) -> Self {
        let side = |survey: &'a Recording| {
            let targets = survey
                .lookups
                .iter()
                .rev()
                .flat_map(|lookup| &lookup.answer.targets);
            Side {
                targets: targets
                    .map(|(name, usage)| (name.as_str(), usage))
                    .collect(),
                survey,
            }
        };
        Self {
            sides: surveys.map(side),
        }
    }

    /// What a build would notice. It is empty if the two come to the same.
    pub fn deltas(&self, before: &Answer, after: &Answer) -> Vec<Delta> {
        if before.status != after.status
            || (before.status == Status::Found && self.is_another_copy(before, after))
        {
            return vec![Delta::of_summaries(Some(before), Some(after))];
        }
        if before.status != Status::Found {
            return Vec::new();
        }
        // CMake's own modules gain and lose variables and targets, which no project can have relied on in both.
        let is_bundled = before.is_from_bundled_module() || after.is_from_bundled_module();
        let mut deltas = Vec::new();
        let mut add = |about: &str, before: &[String], after: &[String]| {
            deltas.push(Delta {
                about: about.to_owned(),
                before: before.to_vec(),
                after: after.to_vec(),
            });
        };
        if !is_same_version(&before.versions, &after.versions, is_bundled) {
            add("version", &before.versions, &after.versions);
        }
        let missing = ["not found".to_owned()];
        for name in before
            .variables
            .keys()
            .chain(after.variables.keys())
            .collect::<BTreeSet<_>>()
        {
            let [old, new] =
                [before, after].map(|answer| answer.variables.get(name).map(Vec::as_slice));
            let is_missed = before.misses.contains(name) || after.misses.contains(name);
            let is_kept = |side: usize, items: Option<&[String]>| {
                let other = [after, before][side];
                items
                    .into_iter()
                    .flatten()
                    .all(|item| other.paths().any(|path| self.is_same(item, path)))
            };
            let is_same = match (old, new) {
                (Some(old), Some(new)) => self.files(0, old) == self.files(1, new),
                _ => is_bundled && (!is_missed || (is_kept(0, old) && is_kept(1, new))),
            };
            if !is_same {
                add(name, old.unwrap_or(&missing), new.unwrap_or(&missing));
            }
        }
        for name in before
            .targets
            .keys()
            .chain(after.targets.keys())
            .collect::<BTreeSet<_>>()
        {
            let usage = |side: usize| {
                [before, after][side]
                    .targets
                    .get(name)
                    .or(self.target(side, name))
            };
            match (usage(0), usage(1)) {
                (Some(old), Some(new)) => {
                    for aspect in self.changed_aspects([old, new]) {
                        add(
                            &format!("{name} {aspect}"),
                            items(old, aspect),
                            items(new, aspect),
                        );
                    }
                }
                (Some(_), None) if !is_bundled && self.lists_targets(1) => {
                    add(name, &["a target".to_owned()], &["no target".to_owned()]);
                }
                _ => {}
            }
        }
        deltas
    }

    /// Whether the other run found `path` too, by whichever lookup.
    pub fn is_known_to(&self, side: usize, path: &str) -> bool {
        let mut paths = self.sides[side]
            .survey
            .lookups
            .iter()
            .flat_map(|lookup| lookup.answer.paths());
        let identity = self.identity(path);
        paths.any(|other| other == path || self.identity(other) == identity)
    }

    fn is_another_copy(&self, before: &Answer, after: &Answer) -> bool {
        let own_module = |answer: &Answer| {
            answer
                .module
                .clone()
                .filter(|_| !answer.is_from_bundled_module())
        };
        let shares_nothing = || {
            let [old, new] = [before, after].map(|answer| {
                let paths = answer
                    .paths()
                    .filter(|path| Some(*path) != answer.config.as_ref());
                paths
                    .map(|path| self.identity(path))
                    .collect::<BTreeSet<_>>()
            });
            !old.is_empty() && !new.is_empty() && old.is_disjoint(&new)
        };
        match (&before.config, &after.config) {
            (Some(old), Some(new)) => !self.is_same(old, new),
            (None, None) if own_module(before) == own_module(after) => false,
            _ if before.is_from_bundled_module() || after.is_from_bundled_module() => {
                shares_nothing()
            }
            _ => true,
        }
    }

    fn target(&self, side: usize, name: &str) -> Option<&'a Usage> {
        self.sides[side].targets.get(name).copied()
    }

    fn lists_targets(&self, side: usize) -> bool {
        let survey = self.sides[side].survey;
        survey.release.series() >= (3, 21) && survey.stop.is_none()
    }

    /// Those in which the target itself differs, and its dependencies do not make up for it.
    fn changed_aspects(&self, usages: [&Usage; 2]) -> Vec<Aspect> {
        if usages[0] == usages[1] {
            return Vec::new();
        }
        let [old, new] = [0, 1].map(|side| self.effect(side, usages[side]));
        let differing: BTreeSet<_> = old
            .symmetric_difference(&new)
            .map(|(aspect, _)| *aspect)
            .collect();
        let aspects: BTreeSet<_> = usages
            .iter()
            .flat_map(|usage| usage.keys().copied())
            .collect();
        let has_moved = |aspect: &Aspect| {
            let [old, new] = usages.map(|usage| self.identities(items(usage, *aspect)));
            old != new
                && (differing.contains(aspect) || (is_linked(*aspect) && !differing.is_empty()))
        };
        aspects.into_iter().filter(has_moved).collect()
    }

    /// All that a consumer gets from a target and from those that it links.
    fn effect(&self, side: usize, usage: &Usage) -> BTreeSet<(Aspect, PathBuf)> {
        let (mut effect, mut seen, mut pending) = (BTreeSet::new(), BTreeSet::new(), vec![usage]);
        while let Some(usage) = pending.pop() {
            for (&aspect, item) in usage
                .iter()
                .flat_map(|(aspect, items)| items.iter().map(move |it| (aspect, it)))
            {
                match self.target(side, item).filter(|_| aspect == Aspect::Links) {
                    Some(linked) => pending.extend(seen.insert(item).then_some(linked)),
                    None if self.is_implicit(item) => {}
                    None if is_linked(aspect) => {
                        effect.extend([(Aspect::Links, self.identity(item))])
                    }
                    None => effect.extend([(aspect, self.identity(item))]),
                }
            }
        }
        effect
    }

    /// A variable's items, with each target's files in its place.
    fn files(&self, side: usize, values: &[String]) -> BTreeSet<PathBuf> {
        let of_item = |item| match self.target(side, item as &String) {
            Some(usage) if usage.contains_key(&Aspect::Files) => {
                self.identities(items(usage, Aspect::Files))
            }
            Some(usage) => self
                .effect(side, usage)
                .into_iter()
                .map(|(_, item)| item)
                .collect(),
            None => self.identities(std::slice::from_ref(item)),
        };
        values.iter().flat_map(of_item).collect()
    }

    fn identities(&self, items: &[String]) -> BTreeSet<PathBuf> {
        let told = items.iter().filter(|item| !self.is_implicit(item));
        told.map(|item| self.identity(item)).collect()
    }

    /// CMake leaves these off the compiler's command line.
    fn is_implicit(&self, item: &str) -> bool {
        item == "/usr/include"
            || self
                .sides
                .iter()
                .any(|side| side.survey.implicit_includes.contains(item))
    }

    fn is_same(&self, a: &str, b: &str) -> bool {
        a == b || self.identity(a) == self.identity(b)
    }

    /// One spelling for each file. A link's own name counts up to its version, since `clang++` is not `clang`.
    fn identity(&self, item: &str) -> PathBuf {
        if !is_path(item) {
            return item.strip_prefix("-l").unwrap_or(item).into();
        }
        let source = self.sides[0].survey.source.to_string_lossy();
        let path = PathBuf::from(item.replace("$SOURCE", &source));
        match path.canonicalize() {
            Ok(real) if real.is_dir() => real,
            Ok(real) => real.join(unversioned(&path)),
            Err(_) => folded(&path),
        }
    }
}

fn items(usage: &Usage, aspect: Aspect) -> &[String] {
    usage.get(&aspect).map_or(&[], Vec::as_slice)
}

fn is_linked(aspect: Aspect) -> bool {
    matches!(aspect, Aspect::Files | Aspect::Links)
}

/// Nothing for a library, whose link may have any name.
fn unversioned(file: &Path) -> String {
    let name = file.file_name().unwrap_or_default().to_string_lossy();
    let name = name.trim_end_matches(|c: char| c.is_ascii_digit() || "-.".contains(c));
    let is_library = [".so", ".a", ".dylib", ".lib"]
        .iter()
        .any(|ending| name.ends_with(ending));
    if is_library { "" } else { name }.to_owned()
}

/// For what is gone with its build directory.
fn folded(path: &Path) -> PathBuf {
    let mut folded = PathBuf::new();
    for component in path.components() {
        if component != std::path::Component::ParentDir || !folded.pop() {
            folded.push(component);
        }
    }
    folded
}

fn is_same_version(before: &[String], after: &[String], is_bundled: bool) -> bool {
    // A module may have learnt to tell the version, or more digits of it.
    let extends = |long: &str, short: &str| {
        long.strip_prefix(short)
            .is_some_and(|rest| !rest.starts_with(|c: char| c.is_ascii_digit()))
    };
    let agree = |old: &String| {
        after
            .iter()
            .any(|new| extends(old, new) || extends(new, old))
    };
    before == after
        || (is_bundled && (before.is_empty() || after.is_empty() || before.iter().any(agree)))
}

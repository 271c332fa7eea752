//! Everything besides variables, directories and the cache that has properties.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::{Index, IndexMut};

use rustc_hash::FxHashMap;

use super::definitions::Definitions;
use super::{Origin, Target};
use crate::lang::{DirectoryId, Interpreter, Place, Properties};

/// Starts the names of targets that can be linked to, but not asked about. `cmake_pkg_config` makes them.
pub(crate) const HIDDEN_PREFIX: &str = "@foreign_pkgcfg::";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct TargetId(usize);

#[derive(Clone, Default)]
pub(crate) struct Targets {
    all: Vec<Target>,
    global_names: FxHashMap<String, TargetId>,
    /// Imported targets that are not global, and their aliases.
    local_names: FxHashMap<DirectoryId, FxHashMap<String, TargetId>>,
    /// True inside `find_package(GLOBAL)`.
    pub(crate) imports_are_global: bool,
    pub(crate) definitions: Definitions,
    pub(crate) tests: BTreeMap<(DirectoryId, String), Properties>,
    pub(crate) rules: BTreeMap<(DirectoryId, String), Properties>,
    /// Source files, by absolute path.
    pub(crate) sources: BTreeMap<(DirectoryId, String), Properties>,
    pub(crate) installed_files: BTreeMap<String, Properties>,
    pub(crate) install_components: BTreeSet<String>,
    /// Where each target that the project builds was made.
    pub(crate) places: FxHashMap<TargetId, Place>,
    /// Each text that was put among a target's libraries, and where.
    pub(crate) link_places: Vec<(TargetId, String, Place)>,
    /// The work of a build that is no compiling. Only a nested project is ever built.
    pub(crate) recipes: Vec<Recipe>,
    pub(crate) expansions: Vec<Expansion>,
    /// Whether `file(GENERATE)` was called.
    pub(crate) generates_files: bool,
}

/// A call of `add_custom_command`, or with a `target` one of `add_custom_target`.
#[derive(Clone)]
pub(crate) struct Recipe {
    pub(crate) directory: DirectoryId,
    pub(crate) target: Option<TargetId>,
    pub(crate) arguments: Vec<String>,
}

/// The arguments of a call whose generator expressions CMake expands when it generates.
#[derive(Clone)]
pub(crate) struct Expansion {
    pub(crate) directory: DirectoryId,
    pub(crate) place: Place,
    pub(crate) texts: Vec<String>,
    pub(crate) when: Use,
    /// The target that they are expanded for, if the call names one.
    pub(crate) target: Option<String>,
}

#[derive(Clone)]
pub(crate) enum Use {
    Always,
    /// If this expression gives `1`.
    If(String),
    /// If a target needs one of these files.
    ForOutputs(Vec<String>),
}

/// Keeps those of `texts` that hold an expression, to be checked after the project's last line.
pub(crate) fn expand_later<'a>(
    cx: &mut Interpreter,
    texts: impl IntoIterator<Item = &'a String>,
    when: Use,
    target: Option<&String>,
) {
    let texts = Vec::from_iter(
        texts
            .into_iter()
            .filter(|text| text.contains("$<"))
            .cloned(),
    );
    if !texts.is_empty() {
        let (directory, place, target) = (cx.current_directory, cx.place(), target.cloned());
        (cx.targets.expansions).push(Expansion {
            directory,
            place,
            texts,
            when,
            target,
        });
    }
}

impl Targets {
    pub(crate) fn place_of(&self, id: TargetId) -> Option<&Place> {
        self.places.get(&id)
    }

    /// Where `item` last went among the libraries of a target.
    pub(crate) fn place_of_link(&self, id: TargetId, item: &str) -> Option<&Place> {
        let mut entries = self.link_places.iter().rev();
        let found = entries.find(|(owner, text, _)| *owner == id && text.contains(item));
        found.map(|(_, _, place)| place)
    }

    pub(crate) fn insert(&mut self, target: Target) -> TargetId {
        let (id, name) = (TargetId(self.all.len()), target.name.clone());
        let directory = target.directory;
        self.all.push(target);
        self.add_name(name, id, directory);
        id
    }

    /// The name is visible everywhere if the target is, and otherwise from `directory` down.
    pub(crate) fn add_name(&mut self, name: String, id: TargetId, directory: DirectoryId) {
        let names = match self[id].origin {
            Origin::Imported => self.local_names.entry(directory).or_default(),
            Origin::Built | Origin::ImportedGlobal => &mut self.global_names,
        };
        names.insert(name, id);
    }

    pub(crate) fn make_global(&mut self, id: TargetId) {
        self[id].origin = Origin::ImportedGlobal;
        self.global_names.insert(self[id].name.clone(), id);
    }

    pub(crate) fn is_global_name(&self, name: &str) -> bool {
        self.global_names.contains_key(name)
    }

    /// In the order of their creation.
    pub(crate) fn iter(&self) -> impl Iterator<Item = (TargetId, &Target)> {
        (0..).map(TargetId).zip(&self.all)
    }
}

impl Index<TargetId> for Targets {
    type Output = Target;

    fn index(&self, id: TargetId) -> &Target {
        &self.all[id.0]
    }
}

impl IndexMut<TargetId> for Targets {
    fn index_mut(&mut self, id: TargetId) -> &mut Target {
        &mut self.all[id.0]
    }
}

/// The target that `name`, which may be an alias, means in `directory`.
pub(crate) fn find_from(cx: &Interpreter, directory: DirectoryId, name: &str) -> Option<TargetId> {
    std::iter::successors(Some(directory), |id| cx.directories[*id].parent)
        .find_map(|id| cx.targets.local_names.get(&id)?.get(name))
        .or_else(|| cx.targets.global_names.get(name))
        .copied()
}

/// The target that `name`, which may be an alias, means in the current directory.
pub(crate) fn find(cx: &Interpreter, name: &str) -> Option<TargetId> {
    find_from(cx, cx.current_directory, name)
}

pub(crate) fn exists(cx: &Interpreter, name: &str) -> bool {
    !name.starts_with(HIDDEN_PREFIX) && find(cx, name).is_some()
}

pub(crate) fn test_exists(cx: &Interpreter, name: &str) -> bool {
    (cx.targets.tests).contains_key(&(cx.current_directory, name.to_owned()))
}

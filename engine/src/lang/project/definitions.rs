//! What `define_property` has declared, and inheritance of properties.

use std::collections::BTreeMap;

use crate::lang::{DirectoryId, Interpreter, Properties};

/// What a property can be defined for.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Owner {
    Global,
    Directory,
    Target,
    Source,
    Test,
    Variable,
    CachedVariable,
    Cache,
    Install,
    FileSet,
    Rule,
}

#[derive(Clone, Default)]
pub(crate) struct Definition {
    pub(crate) is_inherited: bool,
    pub(crate) brief_docs: String,
    pub(crate) full_docs: String,
    pub(crate) initial_variable: Option<String>,
}

#[derive(Clone, Default)]
pub(crate) struct Definitions(BTreeMap<Owner, BTreeMap<String, Definition>>);

impl Definitions {
    pub(crate) fn get(&self, owner: Owner, property: &str) -> Option<&Definition> {
        self.0.get(&owner)?.get(property)
    }

    /// The first definition of a property stays.
    pub(crate) fn define(&mut self, owner: Owner, property: &str, definition: Definition) {
        let known = self.0.entry(owner).or_default();
        known.entry(property.to_owned()).or_insert(definition);
    }

    pub(crate) fn is_inherited(&self, owner: Owner, property: &str) -> bool {
        self.get(owner, property)
            .is_some_and(|definition| definition.is_inherited)
    }

    /// Each target property that a variable initializes, with that variable.
    pub(crate) fn initial_variables(&self) -> impl Iterator<Item = (&str, &str)> {
        (self.0.get(&Owner::Target).into_iter().flatten()).filter_map(|(property, definition)| {
            Some((property.as_str(), definition.initial_variable.as_deref()?))
        })
    }
}

/// The value in the nearest directory from `directory` up that has one, else the global one.
pub(crate) fn inherited<'a>(
    cx: &'a Interpreter,
    directory: DirectoryId,
    property: &str,
) -> Option<&'a str> {
    std::iter::successors(Some(directory), |id| cx.directories[*id].parent)
        .find_map(|id| cx.directories[id].properties.get(property))
        .or_else(|| cx.global_properties.get(property))
        .map(String::as_str)
}

/// A subdirectory starts with its parent's values of these.
#[rustfmt::skip]
const PASSED_DOWN: [&str; 10] = [
    "INCLUDE_DIRECTORIES", "COMPILE_DEFINITIONS", "COMPILE_OPTIONS", "LINK_OPTIONS",
    "LINK_DIRECTORIES", "LINK_LIBRARIES", "LABELS", "INCLUDE_REGULAR_EXPRESSION",
    "IMPLICIT_DEPENDS_INCLUDE_TRANSFORM", "SYSTEM",
];

/// The properties that a new subdirectory of the current directory starts with.
pub(crate) fn subdirectory_properties(cx: &Interpreter) -> Properties {
    let mut properties = cx.directory().properties.clone();
    properties.retain(|name, _| PASSED_DOWN.contains(&name.as_str()));
    properties
}

//! Reading and changing a target's properties, and what `define_property` has declared.

use std::collections::BTreeMap;

use super::{Edit, Kind, Origin, Target, TargetId, configuration};
use crate::lang::{Interpreter, Outcome, value};
use crate::release::{change, policy};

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
}

#[derive(Default)]
pub(crate) struct Definition {
    pub(crate) is_inherited: bool,
    pub(crate) brief_docs: String,
    pub(crate) full_docs: String,
    pub(crate) initial_variable: Option<String>,
}

#[derive(Default)]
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
    pub(super) fn initial_variables(&self) -> impl Iterator<Item = (&str, &str)> {
        (self.0.get(&Owner::Target).into_iter().flatten()).filter_map(|(property, definition)| {
            Some((property.as_str(), definition.initial_variable.as_deref()?))
        })
    }
}

/// The value in the nearest directory from `directory` up that has one, else the global one.
pub(crate) fn inherited<'a>(
    cx: &'a Interpreter,
    directory: crate::lang::DirectoryId,
    property: &str,
) -> Option<&'a str> {
    std::iter::successors(Some(directory), |id| cx.directories[*id].parent)
        .find_map(|id| cx.directories[id].properties.get(property))
        .or_else(|| cx.global_properties.get(property))
        .map(String::as_str)
}

fn truth(is_true: bool) -> String {
    if is_true { "TRUE" } else { "FALSE" }.to_owned()
}

/// A property as `get_property` sees it: computed, stored or inherited.
pub(crate) fn get(cx: &Interpreter, id: TargetId, property: &str) -> Option<String> {
    let target = &cx.targets[id];
    if !is_allowed(cx, target, property) {
        return None;
    }
    let directory = &cx.directories[target.directory];
    let computed = match property {
        "NAME" => Some(target.name.clone()),
        "TYPE" => Some(target.kind.name().to_owned()),
        "IMPORTED" => Some(truth(target.is_imported())),
        "IMPORTED_GLOBAL" if cx.has(change::IMPORTED_GLOBAL_PROPERTY) => {
            Some(truth(target.origin == Origin::ImportedGlobal))
        }
        "SOURCE_DIR" => Some(directory.source.clone()),
        "BINARY_DIR" => Some(directory.binary.clone()),
        _ => location_configuration(property)
            .filter(|_| target.kind.is_file())
            .and_then(|configuration| location(cx, target, configuration)),
    };
    computed.or_else(|| {
        let is_inherited = cx.targets.definitions.is_inherited(Owner::Target, property);
        (target.get(property))
            .or_else(|| is_inherited.then(|| inherited(cx, target.directory, property))?)
            .map(str::to_owned)
    })
}

/// The configuration that `LOCATION`, `LOCATION_<CONFIG>` or `<CONFIG>_LOCATION` asks about.
fn location_configuration(property: &str) -> Option<&str> {
    match property {
        "LOCATION" => Some(""),
        "IMPORTED_LOCATION" => None,
        _ if property.starts_with("XCODE_ATTRIBUTE_") => None,
        _ => (property.strip_prefix("LOCATION_")).or_else(|| property.strip_suffix("_LOCATION")),
    }
}

fn location(cx: &Interpreter, target: &Target, wanted: &str) -> Option<String> {
    let name = &target.name;
    if !target.is_imported() {
        cx.error(&format!(
            "The location of \"{name}\" is not known until the project is built."
        ));
        return None;
    }
    let selected = configuration::select(cx, target, wanted);
    let file = selected.and_then(|selected| selected.get(target, "IMPORTED_LOCATION"));
    if let Some(file) = file.filter(|file| !file.is_empty()) {
        return Some(file.to_owned());
    }
    let problem = format!("The imported target \"{name}\" has no IMPORTED_LOCATION.");
    match cx.state_in(&target.policies, policy::LOCATION_IS_REQUIRED) {
        crate::lang::PolicyState::New => cx.error(&problem),
        crate::lang::PolicyState::Unset => {
            cx.warn_unset_policy(policy::LOCATION_IS_REQUIRED, &problem)
        }
        crate::lang::PolicyState::Old => {}
    }
    Some(format!("{name}-NOTFOUND"))
}

/// Reports a property that an interface library of an older release may not have.
fn is_allowed(cx: &Interpreter, target: &Target, property: &str) -> bool {
    let is_allowed = target.kind != Kind::Interface
        || cx.has(change::INTERFACES_TAKE_ANY_PROPERTY)
        || property.starts_with("INTERFACE_")
        || property.starts_with("COMPATIBLE_INTERFACE_")
        || property.starts_with("MAP_IMPORTED_CONFIG_")
        || property.starts_with("IMPORTED_LIBNAME")
        || property.starts_with(|c: char| c == '_' || c.is_ascii_lowercase())
        || matches!(
            property,
            "EXPORT_NAME"
                | "IMPORTED"
                | "NAME"
                | "TYPE"
                | "IMPORTED_GLOBAL"
                | "IMPORTED_CONFIGURATIONS"
                | "NO_SYSTEM_FROM_IMPORTED"
        );
    if !is_allowed {
        cx.error(&format!(
            "In CMake {} an interface library cannot have the property {property}.",
            cx.release
        ));
    }
    is_allowed
}

/// Changes a property as `set_property` does, and reports a change that is not allowed.
pub(crate) fn edit(cx: &mut Interpreter, id: TargetId, property: &str, edit: Edit) -> Outcome {
    let target = &cx.targets[id];
    if !is_allowed(cx, target, property) {
        return Ok(());
    }
    match property {
        "NAME" | "TYPE" => cx.error(&format!("The property {property} is read-only.")),
        "IMPORTED_GLOBAL" if cx.has(change::IMPORTED_GLOBAL_PROPERTY) => {
            if !target.is_imported() || edit.appends() || !value::is_on(edit.text()) {
                cx.error(
                    "IMPORTED_GLOBAL can only be set to true, and only on an imported target.",
                );
            } else if target.origin == Origin::Imported {
                cx.targets.make_global(id);
            }
        }
        _ => edit.apply(&mut cx.targets[id].properties, property),
    }
    Ok(())
}

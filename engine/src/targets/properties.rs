//! Reading and changing a target's properties.

use super::definitions::{self, Owner};
use super::file_set::Query;
use super::{Edit, Kind, Origin, Target, TargetId, artifact};
use crate::lang::{Interpreter, PolicyState, value};
use crate::release::{change, policy};

pub(crate) fn truth(is_true: bool) -> String {
    if is_true { "TRUE" } else { "FALSE" }.to_owned()
}

/// A property as `get_property` sees it: computed, stored or inherited. Reports what is wrong.
pub(crate) fn get(cx: &Interpreter, id: TargetId, property: &str) -> Option<String> {
    let target = &cx.targets[id];
    if !is_allowed(cx, target, property) {
        return None;
    }
    match location_configuration(property).filter(|_| target.kind.is_file()) {
        Some(configuration) => location(cx, target, configuration),
        None => peek(cx, target, property),
    }
}

/// As [`get`], for any property but a location, and without reporting.
pub(super) fn peek(cx: &Interpreter, target: &Target, property: &str) -> Option<String> {
    let directory = &cx.directories[target.directory];
    Some(match property {
        "NAME" => target.name.clone(),
        "TYPE" => target.kind.name().to_owned(),
        "IMPORTED" => truth(target.is_imported()),
        "IMPORTED_GLOBAL" if cx.has(change::IMPORTED_GLOBAL_PROPERTY) => {
            truth(target.origin == Origin::ImportedGlobal)
        }
        "SYMBOLIC" if cx.has(change::SYMBOLIC_LIBRARIES) => truth(target.is_on(property)),
        "SOURCE_DIR" => directory.source.clone(),
        "BINARY_DIR" => directory.binary.clone(),
        _ => match (Query::parse(cx, property), target.get(property)) {
            (Some(query), _) => query.answer(target)?,
            (None, Some(value)) => value.to_owned(),
            (None, None) if cx.targets.definitions.is_inherited(Owner::Target, property) => {
                definitions::inherited(cx, target.directory, property)?.to_owned()
            }
            (None, None) => return None,
        },
    })
}

/// The configuration that `LOCATION`, `LOCATION_<CONFIG>` or `<CONFIG>_LOCATION` asks about.
pub(super) fn location_configuration(property: &str) -> Option<&str> {
    match property {
        "LOCATION" => Some(""),
        "IMPORTED_LOCATION" => None,
        _ if property.starts_with("XCODE_ATTRIBUTE_") => None,
        _ => (property.strip_prefix("LOCATION_")).or_else(|| property.strip_suffix("_LOCATION")),
    }
}

fn location(cx: &Interpreter, target: &Target, configuration: &str) -> Option<String> {
    let name = &target.name;
    if !target.is_imported() {
        let problem =
            format!("The location of \"{name}\" is not settled until the build is generated.");
        if cx.is_new_or_warn(policy::NO_LOCATION_OF_BUILT_TARGET, &problem) {
            cx.error(&problem);
            return None;
        }
    }
    artifact::file(cx, target, configuration).or_else(|| {
        let problem = format!("The imported target \"{name}\" has no IMPORTED_LOCATION to use.");
        match cx.state_in(&target.policies, policy::LOCATION_IS_REQUIRED) {
            PolicyState::New => cx.error(&problem),
            PolicyState::Unset => cx.warn_unset_policy(policy::LOCATION_IS_REQUIRED, &problem),
            PolicyState::Old => {}
        }
        Some(format!("{name}-NOTFOUND"))
    })
}

/// Reports a property that an interface library of an older release may not have.
fn is_allowed(cx: &Interpreter, target: &Target, property: &str) -> bool {
    if target.kind != Kind::Interface || cx.has(change::INTERFACES_TAKE_ANY_PROPERTY) {
        return true;
    }
    let is_allowed = match property {
        "EXPORT_NAME" | "IMPORTED" | "NAME" | "TYPE" => true,
        "COMPATIBLE_INTERFACE_BOOL" | "COMPATIBLE_INTERFACE_STRING" => true,
        "COMPATIBLE_INTERFACE_NUMBER_MAX" | "COMPATIBLE_INTERFACE_NUMBER_MIN" => true,
        "IMPORTED_CONFIGURATIONS" | "NO_SYSTEM_FROM_IMPORTED" => {
            cx.has(change::INTERFACE_LIBRARY_NAMES)
        }
        "IMPORTED_GLOBAL" => cx.has(change::IMPORTED_GLOBAL_PROPERTY),
        "MANUALLY_ADDED_DEPENDENCIES" => cx.has(change::INTERFACE_DEPENDENCIES_PROPERTY),
        "EXPORT_PROPERTIES" | "PUBLIC_HEADER" | "PRIVATE_HEADER" => {
            cx.has(change::INTERFACE_HEADER_PROPERTIES)
        }
        _ if property.starts_with("IMPORTED_LIBNAME") => cx.has(change::INTERFACE_LIBRARY_NAMES),
        _ if property.starts_with(|c: char| c == '_' || c.is_ascii_lowercase()) => {
            cx.has(change::CUSTOM_INTERFACE_PROPERTIES)
        }
        _ => property.starts_with("INTERFACE_") || property.starts_with("MAP_IMPORTED_CONFIG_"),
    };
    if !is_allowed {
        cx.error(&format!(
            "In CMake {} an interface library cannot have the property {property}.",
            cx.release
        ));
    }
    is_allowed
}

fn is_read_only(cx: &Interpreter, target: &Target, property: &str) -> bool {
    match property {
        "NAME" | "TYPE" => true,
        "MANUALLY_ADDED_DEPENDENCIES" => cx.has(change::DEPENDENCIES_PROPERTY),
        "SYMBOLIC" => cx.has(change::SYMBOLIC_LIBRARIES),
        "ALIASED_TARGET" => cx.has(change::ALIASES_MAY_BE_CHANGED),
        "CXX_MODULE_SETS" | "INTERFACE_CXX_MODULE_SETS" => cx.has(change::MODULE_SET_PROPERTIES),
        "EXPORT_NAME" | "SOURCES" => target.is_imported(),
        "ALIAS_GLOBAL" | "BINARY_DIR" | "IMPORTED" | "LOCATION" | "SOURCE_DIR" => {
            let state = cx.state_in(&target.policies, policy::MORE_READ_ONLY_PROPERTIES);
            if state == PolicyState::Unset {
                let problem = format!("{property} is meant to be read-only.");
                cx.warn_unset_policy(policy::MORE_READ_ONLY_PROPERTIES, &problem);
            }
            state == PolicyState::New
        }
        _ => false,
    }
}

/// Whether every addition to the property is a new element, even after an empty value.
fn holds_entries(cx: &Interpreter, property: &str) -> bool {
    match property {
        "INCLUDE_DIRECTORIES" | "LINK_LIBRARIES" => true,
        "COMPILE_OPTIONS" | "COMPILE_FEATURES" | "COMPILE_DEFINITIONS" => true,
        "LINK_OPTIONS" | "LINK_DIRECTORIES" => cx.has(change::LINK_OPTIONS),
        "PRECOMPILE_HEADERS" => cx.has(change::PRECOMPILE_HEADERS),
        "INTERFACE_LINK_LIBRARIES" => cx.has(change::LINK_INTERFACE_IS_ENTRIES),
        "INTERFACE_LINK_LIBRARIES_DIRECT" | "INTERFACE_LINK_LIBRARIES_DIRECT_EXCLUDE" => {
            cx.has(change::LINK_FEATURES)
        }
        _ => false,
    }
}

/// Changes a property as `set_property` does, and reports a change that is not allowed.
pub(crate) fn edit(cx: &mut Interpreter, id: TargetId, property: &str, edit: Edit) {
    let target = &cx.targets[id];
    if !is_allowed(cx, target, property) {
        return;
    }
    let query = Query::parse(cx, property);
    let problem = if is_read_only(cx, target, property) || matches!(query, Some(Query::Names(..))) {
        Some(format!("{property} of \"{}\" is read-only.", target.name))
    } else if let Some(Query::Part { set, property }) = query {
        let found = cx.targets[id]
            .file_sets
            .iter_mut()
            .find(|each| each.name == set);
        let done = found.map(|found| edit.apply(&mut found.properties, property));
        done.is_none()
            .then(|| format!("The target has no file set \"{set}\"."))
    } else if property == "IMPORTED_GLOBAL" && cx.has(change::IMPORTED_GLOBAL_PROPERTY) {
        promote(cx, id, edit).err().map(str::to_owned)
    } else if property.starts_with("IMPORTED_LIBNAME")
        && cx.has(change::INTERFACE_LIBRARY_NAMES)
        && let Err(problem) = check_library_name(target, edit)
    {
        Some(problem.to_owned())
    } else {
        store(cx, id, property, edit);
        None
    };
    if let Some(problem) = problem {
        cx.error_in(cx.targets[id].directory, &problem);
    }
    let target = &cx.targets[id];
    if property == "IMPORTED_GLOBAL"
        && target.origin == Origin::ImportedGlobal
        && target.directory != cx.current_directory
        && cx.has(change::IMPORTED_GLOBAL_PROPERTY)
    {
        cx.error("Only the directory that imported a target can make it global.");
    }
}

fn store(cx: &mut Interpreter, id: TargetId, property: &str, edit: Edit) {
    if matches!(property, "LINK_LIBRARIES" | "INTERFACE_LINK_LIBRARIES") {
        let place = cx.place();
        cx.targets
            .link_places
            .push((id, edit.text().to_owned(), place));
    }
    let holds_entries = holds_entries(cx, property);
    let properties = &mut cx.targets[id].properties;
    match edit {
        Edit::AppendText(text) if property == "SOURCES" => {
            Edit::Append(text).apply(properties, property)
        }
        _ if holds_entries => edit.apply_to_entries(properties, property),
        _ => edit.apply(properties, property),
    }
}

fn promote(cx: &mut Interpreter, id: TargetId, edit: Edit) -> Result<(), &'static str> {
    let target = &cx.targets[id];
    if !target.is_imported() || edit.appends() || !value::is_on(edit.text()) {
        return Err("IMPORTED_GLOBAL can only be set to true, and only on an imported target.");
    }

    if target.origin == Origin::Imported {
        cx.targets.make_global(id);
    }

    Ok(())
}

fn check_library_name(target: &Target, edit: Edit) -> Result<(), &'static str> {
    let name = edit.text();
    if target.kind != Kind::Interface || !target.is_imported() {
        Err("Only an imported interface library has an IMPORTED_LIBNAME.")
    } else if edit.appends() || name.starts_with('-') || name.contains([':', '/', '\\', ';']) {
        Err("IMPORTED_LIBNAME is the bare name of one library.")
    } else {
        Ok(())
    }
}

//! Creating a target, with the properties that it takes from variables and from its directory.

use super::{Kind, Origin, Target, TargetId, exists};
use crate::lang::{Interpreter, Outcome, Properties};
use crate::release::change;

/// `CMAKE_<name>` gives these to every target that stands for compiled code.
#[rustfmt::skip]
const FROM_VARIABLES: &[&str] = &[
    "ARCHIVE_OUTPUT_DIRECTORY", "LIBRARY_OUTPUT_DIRECTORY", "RUNTIME_OUTPUT_DIRECTORY",
    "PDB_OUTPUT_DIRECTORY", "AUTOMOC", "AUTORCC", "AUTOUIC", "AUTOMOC_MOC_OPTIONS",
    "AUTOMOC_MACRO_NAMES", "AUTORCC_OPTIONS", "AUTOUIC_OPTIONS", "BUILD_RPATH", "INSTALL_RPATH",
    "INSTALL_NAME_DIR", "C_STANDARD", "C_STANDARD_REQUIRED", "C_EXTENSIONS", "CXX_STANDARD",
    "CXX_STANDARD_REQUIRED", "CXX_EXTENSIONS", "C_VISIBILITY_PRESET", "CXX_VISIBILITY_PRESET",
    "VISIBILITY_INLINES_HIDDEN", "POSITION_INDEPENDENT_CODE", "NO_SYSTEM_FROM_IMPORTED",
    "LINK_INTERFACE_LIBRARIES", "MSVC_RUNTIME_LIBRARY", "MACOSX_BUNDLE", "WIN32_EXECUTABLE",
    "OSX_ARCHITECTURES", "LINK_LIBRARIES_STRATEGY", "LINKER_TYPE", "INTERPROCEDURAL_OPTIMIZATION",
];

/// A target that the project builds starts with its directory's values of these.
pub(super) const FROM_DIRECTORY: [&str; 4] = [
    "INCLUDE_DIRECTORIES",
    "COMPILE_OPTIONS",
    "LINK_OPTIONS",
    "LINK_DIRECTORIES",
];

/// Creates an imported target in the current directory. Fails if the name is taken.
pub(crate) fn import(
    cx: &mut Interpreter,
    name: &str,
    kind: Kind,
    is_global: bool,
) -> Outcome<TargetId> {
    let origin = if is_global || cx.targets.imports_are_global {
        Origin::ImportedGlobal
    } else {
        Origin::Imported
    };
    create(cx, name, kind, origin)
}

/// Creates a target in the current directory. Fails if the name is taken.
pub(crate) fn create(
    cx: &mut Interpreter,
    name: &str,
    kind: Kind,
    origin: Origin,
) -> Outcome<TargetId> {
    if exists(cx, name) {
        return Err(format!("There is a target named \"{name}\" already.").into());
    }
    let id = cx.targets.insert(draft(cx, name, kind, origin));
    if origin == Origin::Built {
        cx.targets.places.insert(id, cx.place());
    }
    Ok(id)
}

/// A target as it would start out here.
pub(super) fn draft(cx: &Interpreter, name: &str, kind: Kind, origin: Origin) -> Target {
    let mut target = Target {
        name: name.to_owned(),
        kind,
        origin,
        directory: cx.current_directory,
        properties: Properties::new(),
        policies: *cx.policies.current(),
        file_sets: Vec::new(),
        link_signature: None,
        is_from_cps: false,
    };
    take_from_variables(cx, &mut target);
    take_from_directory(cx, &mut target);
    target
}

fn take_from_variables(cx: &Interpreter, target: &mut Target) {
    let kind = target.kind;
    let is_compiled = !matches!(kind, Kind::Interface | Kind::Utility);
    let has_settings =
        is_compiled && !(target.is_imported() && cx.has(change::IMPORTS_TAKE_FEWER_DEFAULTS));
    let mut take = |property: &str| {
        if let Some(value) = cx.get(&format!("CMAKE_{property}")) {
            target.set(property, value);
        }
    };
    if has_settings {
        FROM_VARIABLES.iter().for_each(|property| take(property));
    }
    if kind != Kind::Utility {
        for configuration in super::configurations(cx) {
            let configuration = configuration.to_ascii_uppercase();
            take(&format!("MAP_IMPORTED_CONFIG_{configuration}"));
        }
    }
    for (property, variable) in cx.targets.definitions.initial_variables() {
        if let Some(value) = cx.get(variable) {
            target.set(property, value);
        }
    }
    if matches!(kind, Kind::Shared | Kind::Module) {
        target.set("POSITION_INDEPENDENT_CODE", "True");
    }
}

fn take_from_directory(cx: &Interpreter, target: &mut Target) {
    let directory = &cx.directory().properties;
    if target.is_imported() {
        if cx.has(change::SYSTEM_PROPERTY) {
            target.set("SYSTEM", "ON");
        }
    } else if target.kind != Kind::Interface {
        if let Some(libraries) = directory
            .get("LINK_LIBRARIES")
            .filter(|_| target.kind != Kind::Utility)
        {
            target.append("LINK_LIBRARIES", libraries);
            target.append("INTERFACE_LINK_LIBRARIES", libraries);
        }
        for property in FROM_DIRECTORY {
            if let Some(value) = directory.get(property) {
                target.append(property, value);
            }
        }
    }
}

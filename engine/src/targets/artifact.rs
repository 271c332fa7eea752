//! The files that a target stands for.

use super::{Kind, Target, configuration};
use crate::lang::Interpreter;
use crate::path;
use crate::release::change;

/// The library or program itself. `None` if an imported target names none for `configuration`.
pub(crate) fn file(cx: &Interpreter, target: &Target, configuration: &str) -> Option<String> {
    if !target.is_imported() {
        return Some(built_file(cx, target, configuration));
    }
    let stub =
        || import_library(cx, target, configuration).filter(|_| cx.has(change::STUB_LIBRARIES));
    imported(cx, target, configuration, "IMPORTED_LOCATION").or_else(stub)
}

/// The file that the linker is given: an import library where there are such.
pub(super) fn linker_file(
    cx: &Interpreter,
    target: &Target,
    configuration: &str,
) -> Option<String> {
    let import_library = import_library(cx, target, configuration);
    let is_required = configuration::has_import_libraries(cx)
        && configuration::may_have_import_library(cx, target);
    if import_library.is_some() || is_required && target.is_imported() {
        return import_library;
    }
    file(cx, target, configuration)
}

pub(super) fn import_library(
    cx: &Interpreter,
    target: &Target,
    configuration: &str,
) -> Option<String> {
    imported(cx, target, configuration, "IMPORTED_IMPLIB")
        .filter(|_| configuration::may_have_import_library(cx, target))
}

/// The file under the name that a program asks for when it starts.
pub(super) fn soname_file(
    cx: &Interpreter,
    target: &Target,
    configuration: &str,
) -> Option<String> {
    let file = file(cx, target, configuration).filter(|_| target.kind == Kind::Shared)?;
    Some(
        match imported(cx, target, configuration, "IMPORTED_SONAME") {
            Some(soname) => path::join(path::parent(&file), path::file_name(&soname)),
            None => file,
        },
    )
}

/// The list of an imported object library's files.
pub(super) fn objects(cx: &Interpreter, target: &Target, configuration: &str) -> Option<String> {
    imported(cx, target, configuration, "IMPORTED_OBJECTS").filter(|_| target.kind == Kind::Object)
}

/// Whether an imported target has anything to offer a build in `configuration`.
pub(super) fn is_available(cx: &Interpreter, target: &Target, configuration: &str) -> bool {
    configuration::select(cx, target, configuration).is_some()
}

/// A per-configuration property of an imported target, unless it is empty.
pub(super) fn imported(
    cx: &Interpreter,
    target: &Target,
    configuration: &str,
    property: &str,
) -> Option<String> {
    let value = configuration::select(cx, target, configuration)?.get(target, property)?;
    (!value.is_empty()).then(|| value.to_owned())
}

/// What comes before or after the name in the file's name; `part` is `PREFIX` or `SUFFIX`.
pub(super) fn affix<'a>(cx: &'a Interpreter, target: &'a Target, part: &str) -> &'a str {
    let kind = match target.kind {
        Kind::Module => "SHARED_MODULE",
        kind => kind.name(),
    };
    target
        .get(part)
        .unwrap_or_else(|| cx.value(&format!("CMAKE_{kind}_{part}")))
}

/// The file's name without prefix and suffix.
pub(super) fn base_name(target: &Target, configuration: &str) -> String {
    let configuration = configuration.to_ascii_uppercase();
    let name = (target.get(&format!("OUTPUT_NAME_{configuration}"))).or(target.get("OUTPUT_NAME"));
    let postfix = target.get(&format!("{configuration}_POSTFIX"));
    [name.unwrap_or(&target.name), postfix.unwrap_or_default()].concat()
}

/// Where a build with one configuration would put it.
fn built_file(cx: &Interpreter, target: &Target, configuration: &str) -> String {
    let output = match target.kind {
        Kind::Static => "ARCHIVE",
        Kind::Shared if configuration::has_import_libraries(cx) => "RUNTIME",
        Kind::Shared | Kind::Module => "LIBRARY",
        _ => "RUNTIME",
    };
    let directory = target.get(&format!("{output}_OUTPUT_DIRECTORY"));
    let [prefix, suffix] = ["PREFIX", "SUFFIX"].map(|part| affix(cx, target, part));
    format!(
        "{}/{prefix}{}{suffix}",
        cx.paths().collapse(
            directory.unwrap_or("."),
            &cx.directories[target.directory].binary
        ),
        base_name(target, configuration)
    )
}

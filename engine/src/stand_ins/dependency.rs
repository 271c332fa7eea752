//! `find_dependency`.

use super::is_true;
use super::keywords::flatten;
use crate::lang::{Interpreter, Outcome, Stop};
use crate::release::change;

/// Like the macro that it stands for, it leaves the calling file if the package is not found.
pub(super) fn find_dependency(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let mut request = flatten(arguments);
    let name = request
        .first()
        .ok_or("find_dependency needs a package.")?
        .clone();
    let (found, parent) = (
        format!("{name}_FOUND"),
        cx.value("CMAKE_FIND_PACKAGE_NAME").to_owned(),
    );
    if !cx.has(change::DEPENDENCY_IS_ALWAYS_SOUGHT) && is_true(cx, &found) {
        return Ok(());
    }
    if !cx.has(change::DEPENDENCY_TAKES_ANY_OPTION) {
        check_version_only(arguments)?;
    }
    // A variable, so that what is remembered ends with the scope, as the package's results do.
    let memory = format!(
        "__cmfind_dependency_{}_{}",
        request.join("_"),
        cx.value(&format!("{parent}_FIND_REQUIRED"))
    );
    if cx.has(change::DEPENDENCY_IS_REMEMBERED) && cx.is_on(&memory) {
        return Ok(());
    }
    for (suffix, option) in [("QUIETLY", "QUIET"), ("REQUIRED", "REQUIRED")] {
        if is_true(cx, &format!("{parent}_FIND_{suffix}")) {
            request.push(option.to_owned());
        }
    }
    cx.call("find_package", &request)?;
    let transitive = format!("_CMAKE_{name}_TRANSITIVE_DEPENDENCY");
    (cx.global_properties.entry(transitive)).or_insert_with(|| "TRUE".to_owned());
    if is_true(cx, &found) {
        cx.set(&memory, "1");
        return Ok(());
    }
    // Callers match on this text, so it is CMake's.
    let reason =
        format!("{parent} could not be found because dependency {name} could not be found.");
    cx.set(&format!("{parent}_NOT_FOUND_MESSAGE"), reason);
    cx.set(&format!("{parent}_FOUND"), "False");
    Err(Stop::Return(Vec::new()))
}

fn check_version_only(arguments: &[String]) -> Outcome {
    let is_version = |word: &str| !word.is_empty() && word != "EXACT";
    match arguments {
        [_] => Ok(()),
        [_, version] if is_version(version) => Ok(()),
        [_, version, exact] if is_version(version) && exact == "EXACT" => Ok(()),
        _ => Err(Stop::Fatal(
            "find_dependency takes a package, a version and EXACT in this release.".to_owned(),
        )),
    }
}

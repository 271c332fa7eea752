//! Decides how much of the machine a case may see.

use crate::case::{Case, Need};

/// With any of these set, CMake's default directories are searched below a root in the fixture.
const ROOTS: [&str; 3] = ["CMAKE_FIND_ROOT_PATH", "CMAKE_SYSROOT", "CMAKE_OSX_SYSROOT"];

/// The calls that follow `project()`.
///
/// The text only tells early that a case has a root. One that it misses is noticed while the case runs.
pub(super) fn calls(case: &Case) -> &'static str {
    let has_root = || ROOTS.iter().any(|name| case.mentions(name));
    if case.needs(Need::Machine) {
        ""
    } else if case.needs(Need::SystemPaths) || has_root() || reads_system_paths(case) {
        "_cmconform_neutralise()\n"
    } else {
        "_cmconform_neutralise()\n_cmconform_hide_machine()\n"
    }
}

/// Whether the case asks what a `CMAKE_SYSTEM_…_PATH` list holds, as opposed to adding to one.
fn reads_system_paths(case: &Case) -> bool {
    let watched = case.steps.iter().flat_map(|step| step.watched());
    watched.chain(case.code()).any(|text| {
        text.match_indices("CMAKE_SYSTEM_").any(|(at, _)| {
            let (before, rest) = text.split_at(at);
            let name = rest
                .split(|c: char| !c.is_ascii_alphanumeric() && c != '_')
                .next()
                .unwrap_or_default();
            let is_written = ["set(", "APPEND ", "PREPEND ", "INSERT "]
                .iter()
                .any(|lead| before.ends_with(lead));
            let is_computed = rest[name.len()..].starts_with("${");
            (name.ends_with("_PATH") || is_computed) && !name.contains("IGNORE") && !is_written
        })
    })
}

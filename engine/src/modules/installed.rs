//! Finding an installed CMake's modules without running it.

use super::Bundle;
use crate::lang::Interpreter;
use crate::os::Os;
use crate::path;
use crate::release::Release;

/// The environment's `--cmake-root`.
pub(super) const ROOT_VARIABLE: &str = "CMFIND_CMAKE_ROOT";

/// The value of [`ROOT_VARIABLE`] that leaves installed CMakes alone.
const NO_ROOT: &str = "none";

const USUAL_PREFIXES: [&str; 6] = [
    "/usr/local",
    "/usr",
    "/opt/homebrew",
    "/opt/local",
    "/snap/cmake/current",
    "/Applications/CMake.app/Contents",
];

#[derive(Clone)]
pub(super) struct Installation {
    /// The directory that holds `Modules`.
    pub(super) root: String,
    pub(super) release: Release,
}

/// The first installation that the imitated release can load, in the order of `PATH`.
pub(super) fn choose(cx: &Interpreter, given: Option<String>) -> Bundle {
    let named = cx
        .environment
        .get(ROOT_VARIABLE)
        .filter(|root| !root.is_empty());
    match (given, named) {
        (Some(root), _) => return Bundle::Matching(root),
        (None, Some(NO_ROOT)) => return Bundle::Missing,
        (None, Some(root)) => {
            return Bundle::Matching(cx.paths().collapse(root, &cx.files.current_dir));
        }
        (None, None) => {}
    }
    let minor = |release: Release| (release.major, release.minor);
    let mut too_new = None;
    for found in prefixes(cx).filter_map(|prefix| installation_in(cx, &prefix)) {
        if minor(found.release) == minor(cx.release) {
            return Bundle::Matching(found.root);
        } else if found.release < cx.release || minor(cx.release) >= minor(Release::NEWEST) {
            return Bundle::Fallback(found.root);
        }
        too_new.get_or_insert(found);
    }
    too_new.map_or(Bundle::Missing, Bundle::TooNew)
}

pub(super) fn program_suffix(cx: &Interpreter) -> &'static str {
    if cx.os() == Os::Windows { ".exe" } else { "" }
}

fn prefixes(cx: &Interpreter) -> impl Iterator<Item = String> {
    let on_path = (cx.environment.get("PATH").unwrap_or_default())
        .split(cx.paths().list_separator())
        .filter(|directory| cx.paths().is_absolute(directory))
        .map(|directory| {
            path::parent(&format!("{}/", cx.paths().tidy_slashes(directory))).to_owned()
        });
    let home = cx
        .environment
        .get("HOME")
        .map(|home| format!("{home}/.local"));
    let program_files = cx.environment.get("ProgramFiles");
    let usual = (USUAL_PREFIXES.iter().map(|prefix| (*prefix).to_owned()))
        .filter(|_| cx.os() != Os::Windows)
        .chain(home)
        .chain(program_files.map(|base| format!("{}/CMake", cx.paths().tidy_slashes(base))));
    on_path
        .chain(usual.map(|prefix| format!("{prefix}/bin")))
        .map(|directory| format!("{directory}/cmake{}", program_suffix(cx)))
        .filter(|program| cx.files.is_file(program))
        .flat_map(|program| cx.files.real_path(&program).into_iter().chain([program]))
        .map(|program| path::parent(path::parent(&program)).to_owned())
        .flat_map(|prefix| [prefix.clone()].into_iter().chain(wheels(cx, prefix)))
}

/// pip puts only a launcher in `bin`, and the real prefix among Python's packages.
fn wheels(cx: &Interpreter, prefix: String) -> impl Iterator<Item = String> {
    let for_windows = path::join(&prefix, "Lib");
    std::iter::once_with(move || children(cx, &path::join(&prefix, "lib"), "python"))
        .flatten()
        .chain([for_windows])
        .flat_map(|python| {
            ["site", "dist"].map(|kind| format!("{python}/{kind}-packages/cmake/data"))
        })
        .flat_map(|data| [format!("{data}/CMake.app/Contents"), data])
}

fn installation_in(cx: &Interpreter, prefix: &str) -> Option<Installation> {
    (children(cx, &path::join(prefix, "share"), "cmake").into_iter())
        .filter(|root| cx.files.is_file(&format!("{root}/Modules/CMake.cmake")))
        .filter_map(|root| {
            let release = release_of(cx, &root)?;
            Some(Installation { root, release })
        })
        .max_by_key(|found| found.release)
}

/// From the directory's name, or else from the newest release notes in it.
fn release_of(cx: &Interpreter, root: &str) -> Option<Release> {
    if let Some(number) = path::file_name(root).strip_prefix("cmake-") {
        return number.parse().ok();
    }
    let notes = children(cx, &format!("{root}/Help/release"), "");
    let newest = (notes.iter())
        .filter_map(|file| path::file_name(file).strip_suffix(".rst")?.parse().ok())
        .max();
    newest.or(Some(Release::OLDEST))
}

fn children(cx: &Interpreter, directory: &str, start: &str) -> Vec<String> {
    let mut found: Vec<String> = (cx.files.list(directory).iter())
        .flat_map(|listing| listing.entries())
        .filter(|entry| entry.name.starts_with(start))
        .map(|entry| path::join(directory, &entry.name))
        .collect();
    found.sort();
    found
}

//! Finding an installed CMake's modules without running it.

use super::Bundle;
use crate::lang::{Interpreter, Outcome};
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

/// The one that the user named; else one of the imitated release, on `PATH` or fetched by
/// `cmconform`; else the first that the imitated release can load.
pub(super) fn choose(cx: &Interpreter, given: Option<String>) -> Outcome<Bundle> {
    let named = cx
        .environment
        .get(ROOT_VARIABLE)
        .filter(|root| !root.is_empty());
    match (given, named) {
        (Some(path), _) => return named_by(cx, "--cmake-root", path),
        (None, Some(NO_ROOT)) => return Ok(Bundle::Missing),
        (None, Some(path)) => {
            let path = cx.paths().collapse(path, &cx.files.current_dir);
            return named_by(cx, ROOT_VARIABLE, path);
        }
        (None, None) => {}
    }
    let can_load =
        |release: Release| release < cx.release || minor(cx.release) >= minor(Release::NEWEST);
    let (mut fallback, mut too_new) = (None, None);
    for found in prefixes(cx).filter_map(|prefix| installation_in(cx, &prefix)) {
        if minor(found.release) == minor(cx.release) {
            return Ok(Bundle::Matching(found.root));
        } else if can_load(found.release) {
            fallback = Some(found);
            break;
        }
        too_new.get_or_insert(found);
    }
    Ok(match (nearest_fetched(cx), fallback) {
        (Some(found), _) if minor(found.release) == minor(cx.release) => {
            Bundle::Matching(found.root)
        }
        (_, Some(found)) | (Some(found), None) => Bundle::Fallback(found.root),
        (None, None) => too_new.map_or(Bundle::Missing, Bundle::TooNew),
    })
}

fn minor(release: Release) -> (u32, u32) {
    (release.major, release.minor)
}

/// `path` is the data directory, the prefix above it, or the `cmake` program.
fn named_by(cx: &Interpreter, option: &str, path: String) -> Outcome<Bundle> {
    if cx.files.is_dir(&path::join(&path, "Modules")) {
        return Ok(Bundle::Matching(path));
    }
    let prefixes: Vec<String> = if cx.files.is_file(&path) {
        prefixes_of_program(cx, path.clone()).collect()
    } else {
        let others = [path.clone(), path::join(&path, "Contents")];
        others.into_iter().chain(wheels(cx, path.clone())).collect()
    };
    let found = (prefixes.iter()).find_map(|prefix| installation_in(cx, prefix));
    let problem = || {
        format!(
            "{option} names {path}, which leads to no CMake modules. It takes a cmake program, \
             its installation prefix, or a directory such as /usr/share/cmake-3.31."
        )
    };
    Ok(Bundle::Matching(found.ok_or_else(problem)?.root))
}

/// Of the releases that `cmconform` has fetched: the imitated one, else the newest of its series,
/// else the newest before it.
fn nearest_fetched(cx: &Interpreter) -> Option<Installation> {
    let variable = |name| cx.environment.get(name).filter(|value| !value.is_empty());
    let (system, of_user) = match cx.os() {
        Os::Linux => (
            "linux",
            variable("HOME").map(|home| format!("{home}/.cache")),
        ),
        Os::MacOs => (
            "macos",
            variable("HOME").map(|home| format!("{home}/Library/Caches")),
        ),
        Os::Windows => ("windows", variable("LOCALAPPDATA").map(str::to_owned)),
    };
    let cache = variable("CMCONFORM_CACHE").map(str::to_owned).or_else(|| {
        let caches = variable("XDG_CACHE_HOME").map(str::to_owned).or(of_user)?;
        Some(path::join(&caches, "cmconform"))
    })?;
    let store = cx
        .paths()
        .collapse(&format!("{cache}/cmake"), &cx.files.current_dir);
    let mut fetched: Vec<(Release, String)> = (children(cx, &store, system).iter())
        .flat_map(|releases| children(cx, releases, ""))
        .filter_map(|prefix| Some((path::file_name(&prefix).parse().ok()?, prefix)))
        .filter(|(release, _)| minor(*release) <= minor(cx.release))
        .collect();
    fetched.sort_by_key(|(release, _)| (*release == cx.release, *release));
    (fetched.iter().rev()).find_map(|(_, prefix)| installation_in(cx, prefix))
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
        .flat_map(|program| prefixes_of_program(cx, program))
}

fn prefixes_of_program(cx: &Interpreter, program: String) -> impl Iterator<Item = String> {
    (cx.files.real_path(&program).into_iter().chain([program]))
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

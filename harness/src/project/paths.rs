//! What a path says about a file: which one it is, of which library, and from which install.

use crate::platform::{folded, real_path};
use std::path::{Path, PathBuf};

/// The directories of an install prefix.
const LAYOUT: [&str; 9] = [
    "include", "lib", "lib64", "lib32", "libx32", "bin", "sbin", "share", "libexec",
];

/// One name for each file, whatever symlinks lead to it. A shared library is named up to its major version.
pub(crate) fn identity(path: &Path) -> PathBuf {
    let Ok(real) = real_path(path) else {
        return folded(path);
    };
    let name = |path: &Path| {
        path.file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .into_owned()
    };
    if real.is_dir() || !is_executable(&real) && library(&name(path)).is_none() {
        return real;
    }
    if library(&name(path)).is_some() {
        return match up_to_major(&name(&real)) {
            Some(name) => real.with_file_name(name),
            None => real,
        };
    }
    // A program acts by the name and place that it is called by: `clang++` is not `clang`, nor a venv's `python`
    // the system's.
    let directory = path.parent().and_then(|it| real_path(it).ok());
    let is_alias = directory.as_deref() == real.parent()
        && unversioned(&name(path)) == unversioned(&name(&real));
    match (directory, path.file_name()) {
        (Some(directory), Some(name)) if !is_alias => directory.join(name),
        _ => real,
    }
}

fn up_to_major(name: &str) -> Option<String> {
    let major = |version: &str| version.split('.').next().unwrap_or_default().to_owned();
    match (name.split_once(".so."), name.strip_suffix(".dylib")) {
        (Some((stem, version)), _) => Some(format!("{stem}.so.{}", major(version))),
        (_, Some(stem)) => {
            (stem.split_once('.')).map(|(stem, version)| format!("{stem}.{}.dylib", major(version)))
        }
        _ => None,
    }
}

pub(crate) fn unversioned(name: &str) -> &str {
    name.trim_end_matches(|c: char| c.is_ascii_digit() || "-._".contains(c))
}

/// The name that a library file has after `-l`.
pub(crate) fn library(path: &str) -> Option<&str> {
    let file = path.rsplit('/').next()?;
    let stem = match file.split_once(".so.") {
        Some((stem, _)) => stem,
        None => [".so", ".dll.a", ".a", ".lib", ".dylib", ".tbd"]
            .iter()
            .find_map(|it| file.strip_suffix(it))?,
    };
    Some(stem.strip_prefix("lib").unwrap_or(stem))
}

pub(crate) fn directory(path: &str) -> &str {
    path.rsplit_once('/')
        .map_or(path, |(directory, _)| directory)
}

/// The install prefix that a file or directory lies in, or else its own directory.
pub(crate) fn prefix(path: &str) -> &str {
    let is_layout = |(at, _): &(usize, &str)| {
        LAYOUT.contains(&path[at + 1..].split('/').next().unwrap_or_default())
    };
    (path.rmatch_indices('/').find(is_layout)).map_or(directory(path), |(at, _)| &path[..at])
}

/// Whether two files are of one install, also where one lies in a private directory such as `lib/openmpi/include`.
pub(crate) fn share_prefix(a: &str, b: &str) -> bool {
    let holds = |outer: &str, inner: &str| {
        let below = inner
            .strip_prefix(prefix(outer))
            .and_then(|it| it.strip_prefix('/'));
        below.is_some_and(|it| LAYOUT.contains(&it.split('/').next().unwrap_or_default()))
    };
    prefix(a) == prefix(b) || holds(a, b) || holds(b, a)
}

/// Whether `path` is `directory` or lies below it.
pub(crate) fn is_within(path: &str, directory: &str) -> bool {
    (path.strip_prefix(directory.trim_end_matches('/')))
        .is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}

#[cfg(unix)]
pub(super) fn is_executable(path: &Path) -> bool {
    use std::os::unix::fs::PermissionsExt;
    (path.metadata()).is_ok_and(|it| it.is_file() && it.permissions().mode() & 0o111 != 0)
}

#[cfg(not(unix))]
pub(super) fn is_executable(path: &Path) -> bool {
    let is_program = |ending: &std::ffi::OsStr| {
        ["exe", "com", "bat", "cmd"]
            .iter()
            .any(|it| ending.eq_ignore_ascii_case(it))
    };
    path.is_file() && path.extension().is_some_and(is_program)
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    #[rstest]
    #[case("/usr/include", "/usr/lib/x86_64-linux-gnu/libz.so.1", true)]
    #[case(
        "/usr/lib/x86_64-linux-gnu/openmpi/include",
        "/usr/lib/x86_64-linux-gnu/libmpi.so.40",
        true
    )]
    #[case("/usr/local/include", "/usr/lib/libz.so.1", false)]
    #[case("/var/lib/ci/a/include", "/var/lib/ci/b/lib/libz.a", false)]
    fn tells_one_install_from_two(
        #[case] header: &str,
        #[case] library: &str,
        #[case] is_one: bool,
    ) {
        assert_eq!(super::share_prefix(header, library), is_one);
    }
}

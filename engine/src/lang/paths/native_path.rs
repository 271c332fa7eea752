//! How `file` and `get_filename_component` rewrite paths, beyond the rules of [`crate::path`].

use std::borrow::Cow;

use crate::host::Access;
use crate::lang::{Interpreter, spelling};
use crate::os::Os;
use crate::path;
use crate::release::change;

pub(crate) fn is_windows(cx: &Interpreter) -> bool {
    cx.os() == Os::Windows
}

pub(crate) fn file_name<'a>(cx: &Interpreter, path: &'a str) -> &'a str {
    let splits_at_backslash = is_windows(cx)
        || (cx.has(change::NAME_AFTER_BACKSLASH) && !cx.has(change::NAME_KEEPS_BACKSLASH));
    let mut names = path.rsplit(|c| c == '/' || (c == '\\' && splits_at_backslash));
    names.next().unwrap_or(path)
}

/// Replaces a leading `~` that is a whole name.
pub(crate) fn expand_tilde<'a>(path: &'a str, home: Option<&str>) -> Cow<'a, str> {
    match (path.strip_prefix('~'), home) {
        (Some(rest), Some(home)) if rest.is_empty() || rest.starts_with('/') => {
            [home, rest].concat().into()
        }
        _ => path.into(),
    }
}

pub(crate) fn home_directory(cx: &Interpreter) -> Option<&str> {
    cx.environment
        .get("USERPROFILE")
        .filter(|_| is_windows(cx))
        .or_else(|| cx.environment.get("HOME"))
}

/// As the generator's shell wants it: with backslashes on Windows, or with spaces escaped.
pub(crate) fn to_native_style(cx: &Interpreter, path: &str) -> String {
    let generator = cx.value("CMAKE_GENERATOR");
    let is_unix_shell = !is_windows(cx)
        || ["MinGW Makefiles", "MSYS Makefiles", "Unix Makefiles"].contains(&generator);
    let slash = if is_unix_shell { '/' } else { '\\' };
    let mut result = String::new();
    for character in path.chars().map(|c| if c == '/' { slash } else { c }) {
        if character == ' ' && is_unix_shell && !result.ends_with('\\') {
            result.push('\\');
        }
        if character != slash || !result.ends_with(slash) || result.len() == 1 {
            result.push(character);
        }
    }
    let unquoted = result
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'));
    unquoted.map(str::to_owned).unwrap_or(result)
}

/// The entries of a search path. A separator right after another belongs to the next entry.
pub(crate) fn search_path_entries<'a>(cx: &Interpreter, mut text: &'a str) -> Vec<&'a str> {
    let separator = cx.paths().list_separator();
    let mut entries = Vec::new();
    while let Some((at, _)) = text
        .match_indices(separator)
        .find(|&(at, _)| at > 0 || (entries.is_empty() && cx.has(change::LEADING_SEPARATOR_SPLITS)))
    {
        entries.push(&text[..at]);
        text = &text[at + 1..];
    }
    entries.push(text);
    entries
}

/// `path` against `base` with its dots folded. It stays relative if both are.
pub(crate) fn collapse(cx: &Interpreter, path: &str, base: &str) -> String {
    let paths = cx.paths();
    let base = expand_tilde(base, home_directory(cx));
    let has_root = |text: &str| paths.is_absolute(text) || !paths.root(text).is_empty();
    if has_root(path) || has_root(&base) || !cx.has(change::RELATIVE_BASE_KEEPS_DOTS) {
        return spelling::collapse(cx, path, &base);
    }
    let normal = cx
        .lexical_path(&format!("./{base}/{path}").replace('\\', "/"))
        .normal();
    if normal == "." {
        String::new()
    } else {
        normal.trim_end_matches('/').to_owned()
    }
}

/// With links resolved, if it exists and the release can.
pub(crate) fn resolve(cx: &Interpreter, path: String) -> String {
    if path.is_empty() {
        path
    } else if is_windows(cx) && !cx.has(change::REAL_PATHS_ASK_WINDOWS) {
        full_windows_path(cx, &path)
    } else {
        cx.files.real_path(&path).unwrap_or(path)
    }
}

/// Windows completes a path by its text: it adds the drive, and drops one dot from the end of
/// a directory's name and all from the last name.
fn full_windows_path(cx: &Interpreter, path: &str) -> String {
    let paths = cx.paths();
    let current = &cx.files.current_dir;
    let drive = if paths.root(path).len() == 1 {
        paths.root(current).trim_end_matches('/')
    } else {
        ""
    };
    let full = paths.collapse(&[drive, path].concat(), current);
    paths.tidy_slashes(full.replace("./", "/").trim_end_matches(['.', ' ']))
}

/// The way from `directory` to `target`; empty unless both are absolute.
pub(crate) fn relative(cx: &Interpreter, directory: &str, target: &str) -> String {
    let paths = cx.paths();
    if !paths.is_absolute(directory) || !paths.is_absolute(target) {
        return String::new();
    }
    let (from, to) = (collapse(cx, directory, "/"), collapse(cx, target, "/"));
    let (from, to) = (names_of(cx, &from), names_of(cx, &to));
    let shared = from
        .iter()
        .zip(&to)
        .take_while(|(a, b)| paths.same(a, b))
        .count();
    if shared == 0 {
        return target.to_owned();
    }
    let up = from[shared..]
        .iter()
        .filter(|name| !name.is_empty())
        .count();
    let down: Vec<&str> = to[shared..]
        .iter()
        .copied()
        .filter(|name| !name.is_empty())
        .collect();
    "../".repeat(up) + &down.join("/")
}

fn names_of<'a>(cx: &Interpreter, path: &'a str) -> Vec<&'a str> {
    let mut names: Vec<&str> = path.split('/').collect();
    if let ["", "", server, ..] = names[..]
        && !cx.has(change::RELATIVE_PATH_SPLITS_SERVER)
    {
        names.splice(1..3, [&path[1..server.len() + 2]]);
    }
    names
}

/// A program by its own path, or else in a directory of `PATH`.
pub(crate) fn find_program(cx: &Interpreter, name: &str) -> Option<String> {
    let has_extension = name.chars().rev().nth(3) == Some('.');
    let endings: &[&str] = if is_windows(cx) && !has_extension {
        &[".com", ".exe", ""]
    } else {
        &[""]
    };
    let directories = cx
        .environment
        .get("PATH")
        .unwrap_or_default()
        .split(cx.paths().list_separator());
    let places = directories.map(|directory| path::join(&cx.paths().tidy_slashes(directory), name));
    let mut candidates = std::iter::once(name.to_owned())
        .chain(places)
        .flat_map(|place| endings.iter().map(move |ending| [&place, *ending].concat()));
    let found =
        candidates.find(|file| !cx.files.is_dir(file) && cx.files.allows(file, Access::Execute))?;
    Some(collapse(cx, &found, &cx.files.current_dir))
}

//! The ways in which CMake respells a path. Unlike [`crate::path`], they look at the host.

use std::borrow::Cow;

use crate::lang::Interpreter;
use crate::os::Os;
use crate::path;
use crate::release::change;

/// Beyond this many links in one path, the rest are taken for a loop and not followed.
const MAX_LINKS: usize = 40;

/// The home directory when only slashes are converted.
pub(crate) fn home(cx: &Interpreter) -> Option<&str> {
    cx.environment.get("HOME")
}

/// The home directory when a path is made absolute. See `search/home-on-windows`.
pub(crate) fn profile(cx: &Interpreter) -> Option<&str> {
    let on_windows = (cx.os() == Os::Windows).then(|| cx.environment.get("USERPROFILE"));
    on_windows.flatten().or_else(|| home(cx))
}

/// For `~/rest` or `~user/rest`: the home directory if it is known, and `/rest`.
fn split_home<'a>(
    cx: &Interpreter,
    path: &'a str,
    own_home: fn(&Interpreter) -> Option<&str>,
) -> Option<(Option<String>, &'a str)> {
    let named = path.strip_prefix('~')?;
    let (user, rest) = named.split_at(named.find('/').unwrap_or(named.len()));
    if user.is_empty() {
        return Some((own_home(cx).map(str::to_owned), rest));
    }
    let accounts = cx.files.read_text("/etc/passwd").unwrap_or_default();
    let account = accounts
        .lines()
        .find_map(|line| line.strip_prefix(user)?.strip_prefix(':'));
    Some((
        account
            .and_then(|fields| fields.split(':').nth(4))
            .map(str::to_owned),
        rest,
    ))
}

/// Forward slashes without repeats, and the home directory for `~`.
pub(crate) fn unix_slashes(cx: &Interpreter, path: &str) -> String {
    let path = match split_home(cx, path, home) {
        Some((Some(home), rest)) => Cow::Owned(home + rest),
        _ => Cow::Borrowed(path),
    };
    if cx.has(change::SLASH_RUNS_FOLDED) {
        cx.paths().tidy_slashes(&path)
    } else {
        cx.paths().halve_slashes(&path)
    }
}

/// Makes `path` absolute and folds its dots. Before 4.0, Windows also corrects the letter case.
pub(crate) fn collapse(cx: &Interpreter, path: &str, base: &str) -> String {
    let path = match split_home(cx, path, profile) {
        // An unknown home, or `/`, leaves the rest relative. See `search/home-unknown`.
        Some((home, rest)) => match home
            .as_deref()
            .map(|home| home.strip_suffix('/').unwrap_or(home))
        {
            None | Some("") => Cow::Borrowed(rest.trim_start_matches('/')),
            Some(home) => Cow::Owned([home, rest].concat()),
        },
        None => Cow::Borrowed(path),
    };
    let collapsed = cx.paths().collapse(&path, base);
    if cx.os() == Os::Windows && !cx.has(change::NORMALISED_ON_DISK) {
        return stored_case(cx, &collapsed);
    }
    collapsed
}

/// The absolute path without dots. Since 4.0, a `..` after a link leads to the parent of the
/// link's target, except on Windows, and the letter case is that on disk. Other links stay.
pub(crate) fn normalise_on_disk(cx: &Interpreter, path: &str) -> String {
    if !cx.has(change::NORMALISED_ON_DISK) {
        return collapse(cx, path, &cx.files.current_dir);
    }
    let path = if path.starts_with('~') && cx.has(change::TILDE_IS_A_FOLDER) {
        unix_slashes(cx, &format!("./{path}"))
    } else {
        unix_slashes(cx, path)
    };
    match cx.os() {
        Os::Linux => fold_through_links(cx, &path),
        Os::MacOs => stored_case(cx, &fold_through_links(cx, &path)),
        Os::Windows => stored_case(cx, &cx.paths().collapse(&path, &cx.files.current_dir)),
    }
}

fn fold_through_links(cx: &Interpreter, path: &str) -> String {
    let paths = cx.paths();
    let mut path = (path.strip_prefix('/'))
        .filter(|rest| rest.starts_with('/'))
        .unwrap_or(path)
        .to_owned();
    let mut links = 0;
    while let Some(dots) = path
        .match_indices("/..")
        .map(|(at, _)| at)
        .find(|at| is_whole_name(&path[at + 3..]))
    {
        let before = paths.collapse(&path[..=dots], &cx.files.current_dir);
        let parent = path::parent(&before);
        path = match cx.files.read_link(&before) {
            Ok(target) if links < MAX_LINKS => {
                links += 1;
                let target = if paths.is_absolute(&target) {
                    target
                } else {
                    path::join(parent, &target)
                };
                format!("{target}{}", &path[dots..])
            }
            _ => path::join(parent, path[dots + 3..].trim_start_matches('/')),
        };
    }
    paths.collapse(&path, &cx.files.current_dir)
}

fn is_whole_name(following: &str) -> bool {
    following.is_empty() || following.starts_with('/')
}

/// A collapsed path with each name as its directory stores it, as far as the path exists.
fn stored_case(cx: &Interpreter, path: &str) -> String {
    let (root, names) = cx.paths().split_root(path);
    if matches!(root, "" | "//") || root.ends_with(':') {
        // Listing a network's servers is slow, if it works at all, and `a` or `C:a` has no fixed start.
        return path.to_owned();
    }
    names
        .split('/')
        .fold(root.to_ascii_uppercase(), |parent, name| {
            let listing = cx.files.list(&parent);
            let stored = listing
                .as_ref()
                .and_then(|listing| listing.get_ignoring_case(name));
            let is_same_file =
                stored.is_some() && cx.files.kind(&path::join(&parent, name)).is_some();
            path::join(
                &parent,
                stored
                    .filter(|_| is_same_file)
                    .map_or(name, |entry| &entry.name),
            )
        })
}

/// The directories that an environment variable lists.
pub(crate) fn environment_paths(cx: &Interpreter, name: &str) -> Vec<String> {
    split_environment(cx, cx.environment.get(name).unwrap_or_default())
}

pub(crate) fn split_environment(cx: &Interpreter, list: &str) -> Vec<String> {
    let entries = list.split_terminator(cx.paths().list_separator());
    if cx.has(change::NORMALISED_ON_DISK) {
        entries
            .filter(|entry| !entry.is_empty())
            .map(|entry| normalise_on_disk(cx, entry))
            .collect()
    } else {
        entries.map(|entry| unix_slashes(cx, entry)).collect()
    }
}

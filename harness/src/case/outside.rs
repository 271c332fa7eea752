//! What a case names outside its own file: a project, and directories to copy. Paths are relative to that file.

use super::Entry;
use crate::platform::real_path;
use crate::yaml::{Checked, Node};
use std::io;
use std::path::{Path, PathBuf};

const MOST_ENTRIES: usize = 50_000;
const MOST_BYTES: u64 = 512 << 20;
/// The endings of the files that lookups read as code.
const SCRIPTS: [&str; 2] = ["cmake", "cps"];
/// A file that holds one of these must not be expanded as a case's own text is.
const PLACEHOLDERS: [&str; 4] = ["$ROOT", "$SHARED(", "$STATIC(", "$EXE("];

pub(super) fn resolve(node: &Node, base: &Path, what: &str) -> Checked<PathBuf> {
    let text = node.text()?;
    if text.is_empty() {
        return Err(node
            .flaw(format!("{what} needs a path"))
            .fix("write . for the directory of this file"));
    }
    let missing = |error| {
        node.flaw(format!("cannot open `{text}`: {error}"))
            .fix("give a path relative to this file")
    };
    real_path(&base.join(text)).map_err(missing)
}

/// The entries that put a copy of what `node` names at the tree's path `key`.
pub(super) fn copy(node: &Node, base: &Path, key: &str) -> Checked<Vec<(String, Entry)>> {
    let (text, source) = (node.text()?, resolve(node, base, "`copy`")?);
    let key = key.trim_end_matches('/');
    let (mut entries, mut bytes) = (Vec::new(), 0);
    for found in walkdir::WalkDir::new(&source).sort_by_file_name() {
        let unreadable = |error: io::Error| node.flaw(format!("cannot copy `{text}`: {error}"));
        let found = found.map_err(|error| unreadable(error.into()))?;
        let below = |path: &Path| {
            let names = path
                .strip_prefix(&source)
                .ok()?
                .iter()
                .map(|name| format!("/{}", name.to_string_lossy()));
            Some(names.fold(key.to_owned(), |path, name| path + &name))
        };
        let (path, kind) = (below(found.path()).unwrap_or_default(), found.file_type());
        if kind.is_dir() {
            entries.push((path + "/", Entry::Directory));
        } else if kind.is_symlink() {
            let target = found.path().read_link().map_err(unreadable)?;
            // An absolute link into the directory leads into the copy.
            let inner =
                below(&target).map(|path| format!("$ROOT/{}", path.trim_start_matches("$ROOT/")));
            entries.push((
                path,
                Entry::Link(inner.unwrap_or_else(|| target.to_string_lossy().into_owned())),
            ));
        } else if kind.is_file() {
            let metadata = found.path().metadata().map_err(unreadable)?;
            bytes += metadata.len();
            entries.push((path, file(found.path(), is_executable(&metadata))));
        }
        if entries.len() > MOST_ENTRIES || bytes > MOST_BYTES {
            let message = format!(
                "`{text}` has more than {MOST_ENTRIES} entries or {} MiB",
                MOST_BYTES >> 20
            );
            return Err(node
                .flaw(message)
                .fix("copy only the directories that the lookups need"));
        }
    }
    Ok(entries)
}

pub(super) fn is_script(path: &Path) -> bool {
    (path.extension()).is_some_and(|ending| SCRIPTS.iter().any(|script| ending == *script))
}

/// Code becomes part of the case, which tells from it what the case needs. Other files are read when they are planted.
fn file(path: &Path, executable: bool) -> Entry {
    let text = is_script(path)
        .then(|| std::fs::read_to_string(path).ok())
        .flatten();
    match text.filter(|text| {
        !PLACEHOLDERS
            .iter()
            .any(|placeholder| text.contains(placeholder))
    }) {
        Some(content) => Entry::File {
            content,
            executable: executable.then_some(true),
        },
        None => Entry::Copy {
            from: path.to_owned(),
            executable,
        },
    }
}

#[cfg(unix)]
fn is_executable(metadata: &std::fs::Metadata) -> bool {
    std::os::unix::fs::PermissionsExt::mode(&metadata.permissions()) & 0o111 != 0
}

#[cfg(not(unix))]
fn is_executable(_: &std::fs::Metadata) -> bool {
    false
}

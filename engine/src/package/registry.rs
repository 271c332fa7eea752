//! The package registries, where `export(PACKAGE)` and installers leave a package's location.

use super::PackageCalls;
use crate::files::{RegistryKey, RegistryValue};
use crate::host::{Hive, RegistryView};
use crate::lang::Interpreter;
use crate::os::Os;
use crate::{path, search};

/// A prefix from a registry.
pub(super) struct Entry {
    /// The file or registry value that names it.
    pub(super) source: String,
    pub(super) prefix: String,
}

enum Reading {
    Prefix(String),
    /// The path is gone, so the entry is due for removal.
    Stale,
    /// Not a full path, and perhaps a later release's format.
    Foreign,
}

pub(super) fn user_entries(cx: &Interpreter, package: &str) -> Vec<Entry> {
    match cx.os() {
        Os::Windows => from_key(cx, Hive::CurrentUser, RegistryView::Bits64, package),
        _ => cx
            .environment
            .get("HOME")
            .map(|home| from_files(cx, &format!("{home}/.cmake/packages/{package}")))
            .unwrap_or_default(),
    }
}

/// Only Windows has a system registry. The target's view comes first.
pub(super) fn system_entries(cx: &Interpreter, package: &str) -> Vec<Entry> {
    if cx.os() != Os::Windows {
        return Vec::new();
    }
    let mut views = [RegistryView::Bits32, RegistryView::Bits64];
    if search::pointer_size(cx) == Some(8) {
        views.reverse();
    }
    views
        .into_iter()
        .flat_map(|view| from_key(cx, Hive::LocalMachine, view, package))
        .collect()
}

fn from_files(cx: &Interpreter, directory: &str) -> Vec<Entry> {
    let Some(listing) = cx.files.list(directory) else {
        return Vec::new();
    };
    let files = listing
        .entries()
        .iter()
        .map(|entry| path::join(directory, &entry.name));
    let entries = files
        .filter(|file| !cx.files.is_dir(file))
        .filter_map(|file| {
            let contents = cx.files.read_text(&file).unwrap_or_default();
            let reading = contents
                .lines()
                .next()
                .map_or(Reading::Stale, |line| read(cx, line));
            entry(cx, file.clone(), reading, || cx.files.remove(&file))
        });
    entries.collect()
}

fn from_key(cx: &Interpreter, hive: Hive, view: RegistryView, package: &str) -> Vec<Entry> {
    let key = RegistryKey::new(
        hive,
        format!(r"Software\Kitware\CMake\Packages\{package}"),
        view,
    );
    let is_users = hive == Hive::CurrentUser;
    let values = cx.files.registry_values(&key).unwrap_or_default();
    let entries = values.into_iter().filter_map(|(name, value)| {
        let RegistryValue::String(location) = value else {
            return None;
        };
        let source = format!(
            r"{}\{};{name}",
            if is_users { "HKCU" } else { "HKLM" },
            key.path
        );
        let remove = || {
            if is_users {
                cx.files.remove_registry_value(&key, &name)
            } else {
                Ok(())
            }
        };
        entry(cx, source, read(cx, &location), remove)
    });
    entries.collect()
}

fn read(cx: &Interpreter, location: &str) -> Reading {
    if !cx.paths().is_absolute(location) {
        Reading::Foreign
    } else if cx.files.is_dir(location) {
        Reading::Prefix(location.into())
    } else if cx.files.exists(location) {
        Reading::Prefix(path::parent(&cx.paths().tidy_slashes(location)).into())
    } else {
        Reading::Stale
    }
}

fn entry(
    cx: &Interpreter,
    source: String,
    reading: Reading,
    remove: impl FnOnce() -> std::io::Result<()>,
) -> Option<Entry> {
    match reading {
        Reading::Prefix(prefix) => return Some(Entry { source, prefix }),
        // Cleaning is a courtesy: a registry that cannot be changed must not fail the search.
        Reading::Stale if cx.state::<PackageCalls>().cleans_registry => drop(remove()),
        Reading::Stale | Reading::Foreign => {}
    }
    None
}

//! The contents of the package registries, and how a run changed them.

use super::decode;
use crate::plan::WINDOWS_PACKAGES;
use crate::windows::{Registry, Value};

/// Each entry as `registry package path`. An entry's own name is arbitrary, so it is left out.
#[derive(Debug, Default)]
pub(crate) struct PackageEntries(Vec<String>);

impl PackageEntries {
    pub fn from_registry(registry: &Registry) -> Self {
        let mut entries = Vec::new();
        for (key, values) in registry.iter() {
            let key = key.to_string();
            let Some((root, package)) = key.split_once(&format!("/{WINDOWS_PACKAGES}/")) else {
                continue;
            };
            let registry = if root == "HKCU" { "user" } else { root };
            entries.extend(values.values().map(|value| match value {
                Value::String(path) | Value::Expand(path) => format!("{registry} {package} {path}"),
                _ => format!("{registry} {package} (not a path)"),
            }));
        }
        Self(entries)
    }

    /// Adds files of the user package registry, as package and content.
    pub fn extend(&mut self, files: Vec<(String, Vec<u8>)>) {
        self.0.extend(
            files
                .iter()
                .map(|(package, content)| format!("user {package} {}", decode(content).trim_end())),
        );
    }

    pub(super) fn changes_to(&self, after: &Self) -> impl Iterator<Item = String> {
        let mut added = after.0.clone();
        let mut changes = Vec::new();
        for entry in &self.0 {
            match added.iter().position(|other| other == entry) {
                Some(at) => drop(added.swap_remove(at)),
                None => changes.push(format!("removed {entry}")),
            }
        }
        changes.extend(added.iter().map(|entry| format!("added {entry}")));
        changes.sort();
        changes.into_iter()
    }
}

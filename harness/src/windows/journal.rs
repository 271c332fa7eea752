//! The record of how to undo a run's changes to the registry, on disk before any is made.

use std::io;
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::registry::{Key, Raw, Registry, Root, Value};
use super::store::{Entry, Store};

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Journal {
    /// A package entry that points in here was written by the run, through `export(PACKAGE)`.
    sandbox: String,
    /// The keys that did not exist, parents first.
    created_keys: Vec<Key>,
    created_values: Vec<Entry>,
    /// The machine's own package entries: `find_package` deletes any that it finds stale.
    foreign: Vec<Entry>,
}

impl Journal {
    pub(super) fn plan(store: &dyn Store, sandbox: &Path, registry: &Registry) -> io::Result<Self> {
        let mut created_keys = Vec::new();
        let mut created_values = Vec::new();
        for (key, values) in registry.iter() {
            for key in key.lineage() {
                if !created_keys.contains(&key) && store.read(&key)?.is_none() {
                    created_keys.push(key);
                }
            }
            let entry = |(name, value): (&String, _)| Entry {
                key: key.clone(),
                name: name.clone(),
                raw: Raw::from(value),
            };
            created_values.extend(values.iter().map(entry));
        }
        let sandbox = comparable(&sandbox.to_string_lossy());
        Ok(Self {
            sandbox,
            created_keys,
            created_values,
            foreign: store.package_entries()?,
        })
    }

    pub(super) fn apply(&self, store: &dyn Store) -> io::Result<()> {
        self.created_keys
            .iter()
            .try_for_each(|key| store.create(key))?;
        self.created_values
            .iter()
            .try_for_each(|entry| store.set(entry))
    }

    /// The package entries that the run was given or wrote, and that are still there.
    pub(super) fn own_package_entries(&self, store: &dyn Store) -> io::Result<Vec<Entry>> {
        let mut entries = store.package_entries()?;
        entries.retain(|entry| self.was_given(entry) || self.was_exported(entry));
        Ok(entries)
    }

    fn was_given(&self, entry: &Entry) -> bool {
        let is_same = |own: &Entry| {
            own.name == entry.name && own.raw == entry.raw && entry.key.is_within(&own.key)
        };
        self.created_values.iter().any(is_same)
    }

    fn was_exported(&self, entry: &Entry) -> bool {
        let Value::String(path) = Value::from(&entry.raw) else {
            return false;
        };
        comparable(&path).starts_with(&self.sandbox) && !self.foreign.contains(entry)
    }

    /// Takes back what is still as the run left it, so it is safe to repeat and to run late.
    pub(super) fn undo(&self, store: &dyn Store) -> io::Result<()> {
        for entry in self
            .foreign
            .iter()
            .filter(|entry| entry.key.root == Root::User)
        {
            if store.current(entry)?.is_none() {
                store.create(&entry.key)?;
                store.set(entry)?;
            }
        }
        let mut exported = store.package_entries()?;
        exported.retain(|entry| self.was_exported(entry) && !self.was_given(entry));
        for entry in self.created_values.iter().chain(&exported) {
            if store.current(entry)?.as_ref() == Some(&entry.raw) {
                store.remove_value(entry)?;
            }
        }
        for key in exported
            .iter()
            .map(|entry| &entry.key)
            .chain(self.created_keys.iter().rev())
        {
            if store.read(key)?.is_some_and(|contents| contents.is_empty()) {
                store.remove_empty_key(key)?;
            }
        }
        Ok(())
    }
}

/// A directory's path in one spelling, closed by a slash so that it is no prefix of a sibling's.
fn comparable(path: &str) -> String {
    format!(
        "{}/",
        path.trim_start_matches(r"\\?\")
            .replace('\\', "/")
            .trim_end_matches('/')
            .to_lowercase()
    )
}

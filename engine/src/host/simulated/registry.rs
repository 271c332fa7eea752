//! A Windows registry in memory.

use std::collections::BTreeMap;
use std::io::{self, ErrorKind};

use crate::host::{Hive, RegistryKey, RegistryValue, RegistryView};

#[derive(Default)]
struct Key {
    name: String,
    /// By lower-case name, since the registry ignores letter case.
    values: BTreeMap<String, (String, RegistryValue)>,
    subkeys: BTreeMap<String, Key>,
}

#[derive(Default)]
pub(super) struct Registry {
    hives: BTreeMap<Hive, Key>,
}

/// The names below the hive. 32-bit programs get their own `HKLM\Software`.
fn stored_names(key: &RegistryKey) -> Vec<&str> {
    let mut names: Vec<&str> = key
        .path
        .split('\\')
        .filter(|name| !name.is_empty())
        .collect();
    let is = |at: usize, wanted: &str| {
        names
            .get(at)
            .is_some_and(|n| n.eq_ignore_ascii_case(wanted))
    };
    let is_redirected = key.view == RegistryView::Bits32 && key.hive == Hive::LocalMachine;
    if is_redirected && is(0, "Software") && !is(1, "WOW6432Node") {
        names.insert(1, "WOW6432Node");
    }
    names
}

impl Registry {
    fn open(&mut self, key: &RegistryKey) -> io::Result<&mut Key> {
        let root = self.hives.entry(key.hive).or_default();
        stored_names(key)
            .into_iter()
            .try_fold(root, |key, name| key.subkeys.get_mut(&name.to_lowercase()))
            .ok_or_else(|| ErrorKind::NotFound.into())
    }

    fn create(&mut self, key: &RegistryKey) -> &mut Key {
        let root = self.hives.entry(key.hive).or_default();
        stored_names(key).into_iter().fold(root, |key, name| {
            let new = || Key {
                name: name.to_owned(),
                ..Key::default()
            };
            key.subkeys.entry(name.to_lowercase()).or_insert_with(new)
        })
    }

    pub(super) fn add_key(&mut self, key: &RegistryKey) {
        self.create(key);
    }

    pub(super) fn set(&mut self, key: &RegistryKey, name: &str, value: RegistryValue) {
        self.create(key)
            .values
            .insert(name.to_lowercase(), (name.to_owned(), value));
    }

    pub(super) fn values(&mut self, key: &RegistryKey) -> io::Result<Vec<(String, RegistryValue)>> {
        Ok(self.open(key)?.values.values().cloned().collect())
    }

    pub(super) fn subkeys(&mut self, key: &RegistryKey) -> io::Result<Vec<String>> {
        Ok(self
            .open(key)?
            .subkeys
            .values()
            .map(|key| key.name.clone())
            .collect())
    }

    pub(super) fn remove(&mut self, key: &RegistryKey, name: &str) -> io::Result<()> {
        let removed = self.open(key)?.values.remove(&name.to_lowercase());
        removed.map(drop).ok_or_else(|| ErrorKind::NotFound.into())
    }
}

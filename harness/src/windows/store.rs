//! The few operations on a live registry that the guard needs.

use std::io;

use serde::{Deserialize, Serialize};

use super::registry::{Key, Raw, Root};

/// One value and its place.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Entry {
    pub(super) key: Key,
    pub(super) name: String,
    pub(super) raw: Raw,
}

/// What a key holds.
#[derive(Default)]
pub(super) struct Contents {
    pub(super) subkeys: Vec<String>,
    pub(super) entries: Vec<Entry>,
}

impl Contents {
    pub(super) fn is_empty(&self) -> bool {
        self.subkeys.is_empty() && self.entries.is_empty()
    }
}

pub(super) trait Store: Send + Sync {
    /// `None` if there is no such key.
    fn read(&self, key: &Key) -> io::Result<Option<Contents>>;
    /// Creates the key and those above it.
    fn create(&self, key: &Key) -> io::Result<()>;
    fn set(&self, entry: &Entry) -> io::Result<()>;
    fn remove_value(&self, entry: &Entry) -> io::Result<()>;
    fn remove_empty_key(&self, key: &Key) -> io::Result<()>;

    /// The value that now stands in `entry`'s place.
    fn current(&self, entry: &Entry) -> io::Result<Option<Raw>> {
        let mut entries = self
            .read(&entry.key)?
            .unwrap_or_default()
            .entries
            .into_iter();
        Ok(entries
            .find(|it| it.name.eq_ignore_ascii_case(&entry.name))
            .map(|it| it.raw))
    }

    /// Every value in the user's and the machine's package registries.
    fn package_entries(&self) -> io::Result<Vec<Entry>> {
        let mut entries = Vec::new();
        for packages in Root::ALL.map(Key::packages) {
            for name in self.read(&packages)?.unwrap_or_default().subkeys {
                entries.extend(
                    self.read(&packages.child(&name))?
                        .unwrap_or_default()
                        .entries,
                );
            }
        }
        Ok(entries)
    }
}

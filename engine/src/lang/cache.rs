//! Cache entries.

use rustc_hash::FxHashMap;

use super::policies::POLICY_DEFAULT;
use super::{Interpreter, Properties, list, spelling, value};
use crate::release::policy;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CacheType {
    Bool,
    Path,
    FilePath,
    String,
    Internal,
    Static,
    /// Given on the command line without a type.
    Uninitialized,
}

impl CacheType {
    const NAMES: [(Self, &str); 7] = [
        (Self::Bool, "BOOL"),
        (Self::Path, "PATH"),
        (Self::FilePath, "FILEPATH"),
        (Self::String, "STRING"),
        (Self::Internal, "INTERNAL"),
        (Self::Static, "STATIC"),
        (Self::Uninitialized, "UNINITIALIZED"),
    ];

    pub(crate) fn parse(name: &str) -> Option<Self> {
        Self::NAMES
            .iter()
            .find_map(|&(kind, known)| (known == name).then_some(kind))
    }

    pub(crate) fn name(self) -> &'static str {
        let (_, name) = Self::NAMES[self as usize];
        name
    }

    pub(crate) fn is_path(self) -> bool {
        matches!(self, Self::Path | Self::FilePath)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct CacheEntry {
    pub(crate) value: String,
    pub(crate) kind: CacheType,
    pub(crate) help: String,
    /// `ADVANCED`, `MODIFIED` and `STRINGS`.
    pub(crate) properties: Properties,
    /// It holds properties only, and defines no variable.
    pub(crate) is_placeholder: bool,
}

#[derive(Clone, Default)]
pub(crate) struct Cache {
    entries: FxHashMap<String, CacheEntry>,
    has_policy_default: bool,
}

impl Cache {
    pub(crate) fn get(&self, name: &str) -> Option<&CacheEntry> {
        self.entries.get(name)
    }

    pub(crate) fn get_mut(&mut self, name: &str) -> Option<&mut CacheEntry> {
        self.entries.get_mut(name)
    }

    pub(crate) fn value(&self, name: &str) -> Option<&str> {
        self.get(name)
            .filter(|entry| !entry.is_placeholder)
            .map(|entry| entry.value.as_str())
    }

    /// Stores exactly this, keeping the properties of an entry that is already there.
    pub(crate) fn insert(&mut self, name: &str, value: String, kind: CacheType, help: &str) {
        self.has_policy_default |= name.starts_with(POLICY_DEFAULT);
        let properties = self
            .entries
            .remove(name)
            .map(|old| old.properties)
            .unwrap_or_default();
        self.entries.insert(
            name.to_owned(),
            CacheEntry {
                value,
                kind,
                help: help.to_owned(),
                properties,
                is_placeholder: false,
            },
        );
    }

    pub(crate) fn insert_placeholder(&mut self, name: &str, help: &str) {
        let (value, kind, properties) =
            (String::new(), CacheType::Uninitialized, Properties::new());
        self.entries.insert(
            name.to_owned(),
            CacheEntry {
                value,
                kind,
                help: help.to_owned(),
                properties,
                is_placeholder: true,
            },
        );
    }

    pub(crate) fn remove(&mut self, name: &str) {
        self.entries.remove(name);
    }

    /// The entries in name order.
    pub(crate) fn sorted(&self) -> Vec<(&str, &CacheEntry)> {
        let mut entries: Vec<_> = self
            .entries
            .iter()
            .map(|(name, entry)| (name.as_str(), entry))
            .collect();
        entries.sort_unstable_by_key(|(name, _)| *name);
        entries
    }

    pub(super) fn has_policy_default(&self) -> bool {
        self.has_policy_default
    }
}

impl Interpreter {
    /// Stores an entry, tidying the slashes of a path. The normal variable is left alone.
    pub(crate) fn store_in_cache(
        &mut self,
        name: &str,
        mut value: String,
        kind: CacheType,
        help: &str,
    ) {
        if kind.is_path() && value.contains(';') {
            value = list::split(&value)
                .map(|path| spelling::unix_slashes(self, &path))
                .collect::<Vec<_>>()
                .join(";");
        } else if kind.is_path() {
            value = spelling::unix_slashes(self, &value);
        }
        self.cache.insert(name, value, kind, help);
    }

    /// Defines an entry as `set(CACHE)` does. Unless `replace` says otherwise, a value given
    /// without a type on the command line stays; as a path it becomes absolute.
    pub(crate) fn define_in_cache(
        &mut self,
        name: &str,
        mut value: String,
        kind: CacheType,
        help: &str,
        replace: Replace,
    ) {
        if let Some(given) = self
            .cache
            .get(name)
            .filter(|entry| entry.kind == CacheType::Uninitialized && !entry.is_placeholder)
        {
            if replace == Replace::NotCommandLine {
                value.clone_from(&given.value);
            }
            if kind.is_path() {
                let absolute = |path: &str| {
                    if value::is_off(path) {
                        path.to_owned()
                    } else {
                        spelling::collapse(self, path, &self.files.current_dir)
                    }
                };
                value = list::split(&value)
                    .map(|path| absolute(&path))
                    .collect::<Vec<_>>()
                    .join(";");
            }
        }
        self.store_in_cache(name, value, kind, help);
        if self.is_new(policy::CACHE_KEEPS_VARIABLE) {
            return;
        }
        if self.variables.get(name).is_some() && self.is_on("CMAKE_POLICY_WARNING_CMP0126") {
            let consequence = format!("The normal variable \"{name}\" is removed.");
            self.is_new_or_warn(policy::CACHE_KEEPS_VARIABLE, &consequence);
        }
        if let Some(dropped) = self.variables.get(name) {
            (self.explain).note_dropped(name, dropped, policy::CACHE_KEEPS_VARIABLE);
        }
        self.variables.assign(name, None);
    }
}

/// Which earlier value a new cache definition replaces.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Replace {
    Any,
    NotCommandLine,
}

//! The four variables that take directories and prefixes out of a search.

use super::roots::Roots;
use super::{Origin, Place, RootMode, Step, unix_slashes};
use crate::lang::Interpreter;
use crate::release::change;

/// Entries are compared by spelling, letter case included, on every platform.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Ignored {
    directories: Vec<String>,
    prefixes: Vec<String>,
}

impl Ignored {
    pub(crate) fn read(cx: &Interpreter) -> Self {
        let entries = |names: [&str; 2]| {
            let entries = names.into_iter().flat_map(|name| cx.list(name));
            entries.map(|entry| unix_slashes(cx, &entry)).collect()
        };
        Self {
            directories: entries(["CMAKE_SYSTEM_IGNORE_PATH", "CMAKE_IGNORE_PATH"]),
            prefixes: match cx.has(change::IGNORE_PREFIX_PATH) {
                true => entries([
                    "CMAKE_SYSTEM_IGNORE_PREFIX_PATH",
                    "CMAKE_IGNORE_PREFIX_PATH",
                ]),
                false => Vec::new(),
            },
        }
    }

    /// `find_package` compares after re-rooting, so it re-roots these entries too.
    pub(crate) fn under_roots(self, cx: &Interpreter, mode: RootMode) -> Self {
        let Some(roots) = Roots::read(cx, mode) else {
            return self;
        };
        let origin = Origin::new(Step::Paths, "");
        let rooted = |entries: Vec<String>| {
            let places = entries
                .into_iter()
                .map(|path| Place::new(path, origin.clone()));
            roots
                .apply(cx, places.collect())
                .into_iter()
                .map(|place| place.path)
                .collect()
        };
        Self {
            directories: rooted(self.directories),
            prefixes: rooted(self.prefixes),
        }
    }

    pub(crate) fn has_directory(&self, directory: &str) -> bool {
        self.directories.iter().any(|ignored| ignored == directory)
    }

    pub(crate) fn has_prefix(&self, prefix: &str) -> bool {
        self.prefixes.iter().any(|ignored| ignored == prefix)
    }
}

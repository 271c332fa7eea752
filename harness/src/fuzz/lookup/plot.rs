//! A tree that refuses whatever would make an answer depend on the file system's order.

use crate::case::{Case, Entry, Tree};
use crate::releases::{Feature, Version};
use std::collections::HashMap;

pub(super) const SORT_ORDER: &str = "CMAKE_FIND_PACKAGE_SORT_ORDER";

/// Directories that one wildcard of CMake's matches together.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Wildcard {
    Package,
    Bundle,
    FrameworkVersion,
}

#[derive(Default)]
pub(super) struct Plot {
    tree: Tree,
    /// Every path in lower case, with its spelling and whether it is a directory.
    taken: HashMap<String, (String, bool)>,
    /// The one match of each wildcard in each directory.
    matches: HashMap<(String, Wildcard), String>,
    /// Whether `find_package` sorts the matches of `<name>*`.
    pub is_sorted: bool,
}

/// Whether a `<name>*` of some generated package matches `directory`.
pub(crate) fn matches_a_package(directory: &str) -> bool {
    let directory = directory.to_lowercase();
    ["zed", "yak", "dep"]
        .iter()
        .any(|name| directory.starts_with(name))
}

/// Whether a case that was made from a generated one is still free of unsorted wildcards.
pub(crate) fn is_specified(case: &Case, oldest: &Version) -> bool {
    let order = case
        .setup
        .cache
        .get(SORT_ORDER)
        .map(|values| values.concat());
    let is_order = |order: &str| matches!(order.trim(), "NAME" | "NATURAL");
    let lines = case.code().flat_map(str::lines);
    let mut settings = lines.filter_map(|line| {
        line.strip_prefix("set(")?
            .strip_prefix(SORT_ORDER)?
            .strip_suffix(')')
    });
    let turns_it_off = !settings.all(is_order);
    let is_sorted = match order.as_deref() {
        _ if turns_it_off => false,
        Some(order) => is_order(order) && oldest.has(Feature::SortOrder),
        None => oldest.has(Feature::SortedByDefault),
    };
    let mut plot = Plot {
        is_sorted,
        ..Plot::default()
    };
    case.setup
        .tree
        .iter()
        .all(|(path, entry)| plot.plant(path, entry.clone()))
}

impl Plot {
    /// Adds `entry`, unless it collides with what is there in any letter case.
    pub fn plant(&mut self, path: &str, entry: Entry) -> bool {
        let is_directory = matches!(entry, Entry::Directory | Entry::Package(_));
        let whole = path.trim_end_matches('/');
        let parents = whole.match_indices('/').map(|(at, _)| (&whole[..at], true));
        let places: Vec<_> = parents.chain([(whole, is_directory)]).collect();
        if self.tree.contains_key(path)
            || !places
                .iter()
                .all(|&(place, is_directory)| self.admits(place, is_directory))
        {
            return false;
        }
        for (place, is_directory) in places {
            self.taken
                .insert(place.to_lowercase(), (place.to_owned(), is_directory));
            if let Some(key) = self.wildcard(place).filter(|_| is_directory) {
                self.matches.insert(key, place.to_owned());
            }
        }
        self.tree.insert(path.to_owned(), entry);
        true
    }

    fn admits(&self, place: &str, is_directory: bool) -> bool {
        match self.taken.get(&place.to_lowercase()) {
            Some((spelling, was_directory)) => spelling == place && is_directory && *was_directory,
            None => {
                !is_directory
                    || self
                        .wildcard(place)
                        .is_none_or(|key| !self.matches.contains_key(&key))
            }
        }
    }

    fn wildcard(&self, directory: &str) -> Option<(String, Wildcard)> {
        let (parent, name) = directory.rsplit_once('/')?;
        let wildcard = if name.ends_with(".framework") || name.ends_with(".app") {
            Wildcard::Bundle
        } else if parent.ends_with("/Versions") {
            Wildcard::FrameworkVersion
        } else if matches_a_package(name) && !self.is_sorted {
            Wildcard::Package
        } else {
            return None;
        };
        Some((parent.to_owned(), wildcard))
    }

    pub fn paths(&self) -> impl Iterator<Item = &String> {
        self.tree.keys()
    }

    pub fn into_tree(self) -> Tree {
        self.tree
    }
}

//! Re-rooting: searching the same directories inside a sysroot or another target's tree.

use std::rc::Rc;

use super::{Place, RootMode, unix_slashes};
use crate::lang::{Interpreter, list};
use crate::release::change;

#[derive(Clone, PartialEq)]
pub(super) struct Roots {
    roots: Vec<Rc<str>>,
    /// A directory on the host, which is never re-rooted.
    staging_prefix: Option<String>,
    mode: RootMode,
}

impl Roots {
    /// `None` if directories are searched only as they are.
    pub(super) fn read(cx: &Interpreter, mode: RootMode) -> Option<Self> {
        let sysroot_variables: &[&str] = match cx.has(change::SPLIT_SYSROOTS) {
            true => &[
                "CMAKE_SYSROOT_COMPILE",
                "CMAKE_SYSROOT_LINK",
                "CMAKE_SYSROOT",
            ],
            false => &["CMAKE_SYSROOT"],
        };
        let listed = cx.get("CMAKE_FIND_ROOT_PATH").unwrap_or_default();
        let sysroots = || sysroot_variables.iter().filter_map(|name| cx.get(name));
        if mode == RootMode::Never || listed.is_empty() && sysroots().all(str::is_empty) {
            return None;
        }
        let sysroots =
            sysroots().filter(|root| !root.is_empty() || !cx.has(change::EMPTY_SYSROOT_IS_NO_ROOT));
        let roots = list::split(listed).chain(sysroots.map(Into::into));
        Some(Self {
            roots: roots.map(|root| unix_slashes(cx, &root).into()).collect(),
            staging_prefix: cx.get("CMAKE_STAGING_PREFIX").map(str::to_owned),
            mode,
        })
    }

    /// Every place under the first root, then under the next, and in mode `Both` then as it is.
    pub(super) fn apply(&self, cx: &Interpreter, places: Vec<Place>) -> Vec<Place> {
        let staging_prefix = self
            .staging_prefix
            .as_ref()
            .map(|prefix| Tree::new(cx, prefix));
        let directories: Vec<Tree> = places
            .iter()
            .map(|place| Tree::new(cx, &place.path))
            .collect();
        let mut rooted = Vec::new();
        for root in &self.roots {
            let tree = Tree::new(cx, root);
            for (place, directory) in places.iter().zip(&directories) {
                let stays = staging_prefix
                    .iter()
                    .chain([&tree])
                    .any(|tree| tree.contains(cx, directory));
                rooted.push(if stays {
                    place.clone()
                } else {
                    under(cx, root, place)
                });
            }
        }
        if self.mode == RootMode::Both {
            rooted.extend(places);
        }
        rooted
    }
}

fn under(cx: &Interpreter, root: &Rc<str>, place: &Place) -> Place {
    let (_, relative) = cx.paths().split_root(&place.path);
    // The top is the root itself, which is how ignored entries must spell it to match.
    let path = match relative {
        "" => root.to_string(),
        _ => format!("{root}/{relative}"),
    };
    Place::new(path, place.origin.under_root(root))
}

/// A directory, in the spellings that decide what lies inside it.
struct Tree {
    spelling: String,
    /// Only releases that look at links have this.
    real_path: Option<String>,
}

impl Tree {
    fn new(cx: &Interpreter, directory: &str) -> Self {
        let real_path = || {
            cx.files
                .real_path(directory)
                .unwrap_or_else(|| directory.to_owned())
        };
        let real_path = cx.has(change::ROOT_CONTAINS_ITSELF).then(real_path);
        let spelling = real_path
            .as_deref()
            .filter(|_| cx.has(change::ROOTS_THROUGH_LINKS))
            .unwrap_or(directory);
        Self {
            spelling: unix_slashes(cx, spelling),
            real_path,
        }
    }

    fn contains(&self, cx: &Interpreter, other: &Self) -> bool {
        let is_itself = self.real_path.is_some() && self.real_path == other.real_path;
        let is_below = other.spelling.len() > self.spelling.len()
            && cx.paths().is_within(&other.spelling, &self.spelling)
            && (!self.spelling.ends_with('/') || cx.has(change::HOST_ROOT_CONTAINS_ALL));
        is_itself || is_below
    }
}

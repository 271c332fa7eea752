//! The directories that a layout stands for below one prefix.

use std::cmp::Ordering;
use std::rc::Rc;

use super::layout::{Format, Layout, Segment};
use crate::files::Listing;
use crate::lang::{Interpreter, value};
use crate::order::natural_order;
use crate::release::change;
use crate::{path, search};

/// A directory that exists.
#[derive(Clone)]
pub(super) struct Directory {
    /// With a slash at the end.
    pub(super) path: String,
}

impl Directory {
    fn open(cx: &Interpreter, path: String) -> Option<Self> {
        cx.files
            .is_dir(without_slash(&path))
            .then_some(Self { path })
    }

    /// `None` if it cannot be read.
    pub(super) fn listing(&self, cx: &Interpreter) -> Option<Rc<Listing>> {
        cx.files.list(without_slash(&self.path))
    }

    pub(super) fn below(&self, cx: &Interpreter, relative: &str) -> Option<Self> {
        Self::open(cx, [&self.path, relative, "/"].concat())
    }
}

/// A root keeps its slash.
fn without_slash(directory: &str) -> &str {
    directory
        .strip_suffix('/')
        .filter(|bare| !bare.is_empty() && !bare.ends_with(':'))
        .unwrap_or(directory)
}

#[derive(Clone, Copy)]
struct Sorting {
    compare: fn(&str, &str) -> Ordering,
    is_descending: bool,
}

impl Sorting {
    /// `None` leaves the file system's order.
    fn read(cx: &Interpreter) -> Option<Self> {
        let is_newest_first = cx.has(change::NEWEST_PACKAGE_FIRST);
        let compare = match cx
            .get("CMAKE_FIND_PACKAGE_SORT_ORDER")
            .filter(|_| cx.has(change::PACKAGE_SORTING))
        {
            Some("NAME") => str::cmp,
            Some("NATURAL") => natural_order,
            None if is_newest_first => natural_order,
            _ => return None,
        };
        let is_descending = match cx.get("CMAKE_FIND_PACKAGE_SORT_DIRECTION") {
            None => is_newest_first,
            Some("ASC") => false,
            Some("DEC") => true,
            Some(_) => !cx.has(change::UNKNOWN_SORT_DIRECTION_ASCENDS),
        };
        Some(Self {
            compare,
            is_descending,
        })
    }

    fn sort(self, names: &mut [&str]) {
        names.sort_by(|left, right| (self.compare)(left, right));
        if self.is_descending {
            names.reverse();
        }
    }
}

/// What the segments of a layout mean in one call.
pub(super) struct Walker<'a> {
    names: &'a [String],
    pub(super) libraries: Vec<String>,
    sorting: Option<Sorting>,
}

impl<'a> Walker<'a> {
    pub(super) fn new(cx: &Interpreter, names: &'a [String]) -> Self {
        Self {
            names,
            libraries: library_directories(cx),
            sorting: Sorting::read(cx),
        }
    }

    /// The directories below `prefix` that exist and fit the layouts, in search order.
    pub(super) fn directories(
        &self,
        cx: &Interpreter,
        prefix: &str,
        layouts: &[&Layout],
    ) -> Vec<(Directory, Format)> {
        let mut found = Vec::new();
        for layout in layouts {
            let fitting = self.fitting(cx, prefix, layout.segments);
            found.extend(
                fitting
                    .into_iter()
                    .map(|directory| (directory, layout.format)),
            );
        }
        found
    }

    /// The directories below `prefix` that exist and fit one layout, in search order.
    pub(super) fn fitting(
        &self,
        cx: &Interpreter,
        prefix: &str,
        segments: &[Segment],
    ) -> Vec<Directory> {
        let mut found = Vec::new();
        if let Some(top) = Directory::open(cx, prefix.to_owned()) {
            self.walk(cx, &top, segments, &mut found);
        }
        found
    }

    fn walk(
        &self,
        cx: &Interpreter,
        start: &Directory,
        segments: &[Segment],
        found: &mut Vec<Directory>,
    ) {
        let Some((segment, rest)) = segments.split_first() else {
            return found.push(start.clone());
        };
        // Versions used to be matched by a pattern. See `found/framework-below-relative-root`.
        let start = if *segment == Segment::Any
            && !cx.has(change::FRAMEWORK_VERSIONS_SORTED)
            && !cx.paths().is_absolute(&start.path)
        {
            &Directory {
                path: path::join(&cx.files.current_dir, &start.path),
            }
        } else {
            start
        };
        let mut enter = |name: &str| {
            if let Some(child) = start.below(cx, name) {
                self.walk(cx, &child, rest, found);
            }
        };
        match *segment {
            Segment::Fixed(name) => enter(name),
            Segment::Library => self.libraries.iter().for_each(|name| enter(name)),
            wildcard => {
                if let Some(listing) = start.listing(cx) {
                    self.matches(cx, &listing, wildcard)
                        .into_iter()
                        .for_each(enter);
                }
            }
        }
    }

    fn matches<'d>(
        &self,
        cx: &Interpreter,
        listing: &'d Listing,
        wildcard: Segment,
    ) -> Vec<&'d str> {
        let mut matches = Vec::new();
        for entry in listing.entries() {
            let count = self.count_matches(&entry.name, wildcard);
            let count = if count > 1 && cx.has(change::PACKAGE_DIRECTORY_MATCHES_ONCE) {
                1
            } else {
                count
            };
            matches.extend(std::iter::repeat_n(entry.name.as_str(), count));
        }
        let is_sorted = match wildcard {
            Segment::Name | Segment::NameAndMore => true,
            Segment::Any => cx.has(change::FRAMEWORK_VERSIONS_SORTED),
            _ => false,
        };
        if let Some(sorting) = self.sorting.filter(|_| is_sorted) {
            sorting.sort(&mut matches);
        }
        matches
    }

    /// Whether any entry starts with one of the package's names.
    pub(super) fn may_lead_on(&self, listing: &Listing) -> bool {
        (listing.entries().iter())
            .any(|entry| self.count_matches(&entry.name, Segment::NameAndMore) > 0)
    }

    fn count_matches(&self, entry: &str, wildcard: Segment) -> usize {
        let endings = self.names.iter().filter_map(|name| {
            let (start, ending) = entry.split_at_checked(name.len())?;
            start.eq_ignore_ascii_case(name).then_some(ending)
        });
        match wildcard {
            Segment::AnyCase(name) => entry.eq_ignore_ascii_case(name).into(),
            Segment::Name => endings.filter(|ending| ending.is_empty()).count(),
            Segment::NameAndMore => endings.count(),
            Segment::Bundle(wanted) => endings
                .filter(|ending| ending.eq_ignore_ascii_case(wanted))
                .count(),
            Segment::Any | Segment::Fixed(_) | Segment::Library => 1,
        }
    }
}

/// What `(lib/<arch>|lib*|share)` stands for.
fn library_directories(cx: &Interpreter) -> Vec<String> {
    let pointer_size = search::pointer_size(cx);
    let is_x32 =
        cx.has(change::PACKAGE_LIBX32) && cx.value("CMAKE_INTERNAL_PLATFORM_ABI") == "ELF X32";
    let sized = [
        (
            "lib32",
            "FIND_LIBRARY_USE_LIB32_PATHS",
            pointer_size == Some(4) && !is_x32 && cx.has(change::PACKAGE_LIB32),
        ),
        (
            "lib64",
            "FIND_LIBRARY_USE_LIB64_PATHS",
            pointer_size == Some(8),
        ),
        ("libx32", "FIND_LIBRARY_USE_LIBX32_PATHS", is_x32),
    ];
    let is_on = |property: &str| {
        cx.global_properties
            .get(property)
            .is_some_and(|setting| value::is_on(setting))
    };
    let sized = sized
        .into_iter()
        .filter(|(_, property, fits)| *fits && is_on(property))
        .map(|(name, ..)| name);
    let architecture = Some(cx.value("CMAKE_LIBRARY_ARCHITECTURE")).filter(|name| !name.is_empty());
    (architecture.map(|name| format!("lib/{name}")).into_iter())
        .chain(sized.chain(["lib", "share"]).map(Into::into))
        .collect()
}

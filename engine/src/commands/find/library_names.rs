//! The file names that a library's name stands for.

use std::fmt;

use crate::files::Listing;
use crate::lang::{Interpreter, list, value};
use crate::os::Os;
use crate::release::change;

/// The target's library prefixes and suffixes, each in order of preference.
pub(super) struct Affixes {
    prefixes: Vec<String>,
    suffixes: Vec<String>,
    ignores_case: bool,
    /// Whether `.major.minor` may follow the suffix, as on OpenBSD.
    versioned: bool,
}

pub(super) struct LibraryName<'a> {
    /// The name itself, if it looks like a file's.
    pub(super) as_typed: Option<&'a str>,
    completions: Vec<(String, Rank)>,
    affixes: &'a Affixes,
}

/// The places of the prefix and the suffix in their lists.
type Rank = (usize, usize);

pub(super) struct Match<'a> {
    pub(super) file_name: &'a str,
    pub(super) rank: Rank,
    pub(super) version: (u32, u32),
}

impl Affixes {
    pub(super) fn read(cx: &Interpreter) -> Self {
        let os = cx.os();
        let (prefixes, suffixes) = match os {
            Os::Linux => ("lib", ".so;.a"),
            Os::MacOs => ("lib", ".tbd;.dylib;.so;.a"),
            Os::Windows => (";lib", ".lib;.dll.a;.a"),
        };
        Self {
            prefixes: list_or_default(cx, "CMAKE_FIND_LIBRARY_PREFIXES", prefixes),
            suffixes: list_or_default(cx, "CMAKE_FIND_LIBRARY_SUFFIXES", suffixes),
            ignores_case: os != Os::Linux,
            versioned: cx
                .global_properties
                .get("FIND_LIBRARY_USE_OPENBSD_VERSIONING")
                .is_some_and(|setting| value::is_on(setting)),
        }
    }

    pub(super) fn complete<'a>(&'a self, name: &'a str) -> LibraryName<'a> {
        let has_suffix = |suffix: &String| {
            name.len() > suffix.len()
                && (name.ends_with(suffix) || name.contains(&format!("{suffix}.")))
        };
        let mut completions = Vec::new();
        for prefix in &self.prefixes {
            for suffix in &self.suffixes {
                let rank = (
                    self.rank(&self.prefixes, prefix),
                    self.rank(&self.suffixes, suffix),
                );
                completions.push(([prefix, name, suffix].concat(), rank));
            }
        }
        LibraryName {
            as_typed: self.suffixes.iter().any(has_suffix).then_some(name),
            completions,
            affixes: self,
        }
    }

    /// Where case is ignored, an affix with capitals still matches, but ranks last.
    /// See `find_library/windows-toolchain-names`.
    fn rank(&self, list: &[String], affix: &str) -> usize {
        let spelling = if self.ignores_case {
            &affix.to_ascii_lowercase()
        } else {
            affix
        };
        list.iter()
            .position(|listed| listed == spelling)
            .unwrap_or(list.len())
    }

    fn same(&self, left: &str, right: &str) -> bool {
        left == right || self.ignores_case && left.eq_ignore_ascii_case(right)
    }
}

fn list_or_default(cx: &Interpreter, variable: &str, default: &str) -> Vec<String> {
    let list = match cx.get(variable) {
        Some(list) => list,
        None if cx.has(change::DEFAULT_LIBRARY_AFFIXES) => default,
        None => {
            cx.error_without_place(&format!(
                "find_library needs {variable}, which project() sets."
            ));
            ""
        }
    };
    if list.is_empty() {
        vec![String::new()]
    } else {
        list::split_keeping_empty(list).map(Into::into).collect()
    }
}

impl LibraryName<'_> {
    /// The entries that are completions of this name, sorted by name.
    pub(super) fn matches<'l>(&self, listing: &'l Listing) -> Vec<Match<'l>> {
        let mut matches = Vec::new();
        for (completion, rank) in &self.completions {
            let entry = listing
                .get_ignoring_case(completion)
                .filter(|entry| self.affixes.same(&entry.name, completion));
            matches.extend(entry.map(|entry| Match {
                file_name: &entry.name,
                rank: *rank,
                version: (0, 0),
            }));
            if self.affixes.versioned {
                matches.extend(listing.entries().iter().filter_map(|entry| {
                    let (_, version) = split_version(&entry.name)
                        .filter(|(stem, _)| self.affixes.same(stem, completion))?;
                    Some(Match {
                        file_name: &entry.name,
                        rank: *rank,
                        version,
                    })
                }));
            }
        }
        matches.sort_by_key(|found| found.file_name);
        matches.dedup_by_key(|found| found.file_name);
        matches
    }

    pub(super) fn file_names(self) -> impl Iterator<Item = String> {
        self.as_typed.map(str::to_owned).into_iter().chain(
            self.completions
                .into_iter()
                .map(|(completion, _)| completion),
        )
    }
}

impl fmt::Display for LibraryName<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let completions: Vec<&str> = self
            .completions
            .iter()
            .map(|(completion, _)| completion.as_str())
            .collect();
        match completions[..] {
            [only] => f.write_str(only),
            _ => write!(f, "{{{}}}", completions.join(",")),
        }
    }
}

/// `libz.so.1.2` is `libz.so` and (1, 2).
fn split_version(file_name: &str) -> Option<(&str, (u32, u32))> {
    let (rest, minor) = file_name.rsplit_once('.')?;
    let (stem, major) = rest.rsplit_once('.')?;
    Some((stem, (major.parse().ok()?, minor.parse().ok()?)))
}

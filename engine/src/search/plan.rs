//! Turns the lists of a call into directories: prefixes unfold, and suffixes are appended.

use rustc_hash::FxHashSet;

use super::roots::Roots;
use super::{Category, Ignored, Options, Origin, Place, lib_directories};
use crate::lang::spelling::{collapse, split_environment, unix_slashes};
use crate::lang::{Interpreter, list};
use crate::os::Os;
use crate::path;
use crate::release::change;

/// Everything that a call's directories depend on, so that equal plans give equal directories.
#[derive(Clone, PartialEq)]
pub(super) struct Plan {
    category: Category,
    lists: Vec<List>,
    suffixes: Vec<String>,
    architecture: Option<Architecture>,
    ignored: Ignored,
    roots: Option<Roots>,
    lib_qualifier: Option<String>,
    source_dir: String,
    homes: [Option<String>; 2],
    files_generation: u64,
}

#[derive(Clone, PartialEq)]
pub(super) struct List {
    pub(super) origin: Origin,
    pub(super) role: Role,
    pub(super) entries: Entries,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Directories,
    /// Installation prefixes, searched at the category's subdirectories and then at their top.
    Prefixes,
}

/// Who lists a directory decides how its spelling is read.
#[derive(Clone, PartialEq)]
pub(super) enum Entries {
    /// A CMake list, relative to the current source directory.
    Variable(String),
    /// A list like `PATH`, relative to the working directory.
    Environment(String),
    /// The same, each entry without a final `bin` or `sbin`.
    AbovePrograms(String),
    /// `HINTS` or `PATHS`, relative to the current source directory and with wildcards.
    Arguments(Vec<String>),
    /// One directory, relative to the working directory.
    Given(String),
}

#[derive(Clone, PartialEq)]
struct Architecture {
    names: Vec<String>,
    before_prefix: bool,
}

/// A directory, and the prefix that it was derived from if any.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Derived {
    directory: String,
    prefix: String,
}

impl Derived {
    fn convert_slashes(&mut self, cx: &Interpreter) {
        self.directory = unix_slashes(cx, &self.directory);
        self.prefix = unix_slashes(cx, &self.prefix);
    }

    /// What makes two entries one. See `find_package/prefixes/two-spellings-under-a-root`.
    fn identity(&self, cx: &Interpreter) -> Self {
        let mut identity = self.clone();
        if cx.os() == Os::Windows
            && cx.has(change::SPELLINGS_REMEMBERED)
            && !cx.has(change::NORMALISED_ON_DISK)
        {
            identity.directory.make_ascii_lowercase();
            identity.prefix.make_ascii_lowercase();
        }
        identity
    }
}

impl Plan {
    pub(super) fn new(
        cx: &Interpreter,
        options: &Options,
        lists: Vec<List>,
        ignored: Ignored,
    ) -> Self {
        // `find_package` applies suffixes itself, after re-rooting.
        let is_package = options.category == Category::Package;
        Self {
            category: options.category,
            lists,
            suffixes: if is_package {
                Vec::new()
            } else {
                options.suffixes.clone()
            },
            architecture: Architecture::read(cx),
            ignored,
            roots: Roots::read(cx, options.root_mode),
            lib_qualifier: lib_directories::qualifier(cx)
                .filter(|_| options.category == Category::Library)
                .map(str::to_owned),
            source_dir: cx.directory().source.clone(),
            homes: [
                crate::lang::spelling::home(cx),
                crate::lang::spelling::profile(cx),
            ]
            .map(|home| home.map(str::to_owned)),
            files_generation: cx.files.generation(),
        }
    }

    pub(super) fn carry_out(&self, cx: &Interpreter) -> Vec<Place> {
        let mut seen = FxHashSet::default();
        let mut places = Vec::new();
        for list in &self.lists {
            for mut derived in self.derive(cx, list) {
                let identity = derived.identity(cx);
                // Only now, so that `//` is not `/`; see `found/two-slashes-as-a-prefix`.
                if !cx.has(change::NORMALISED_ON_DISK) {
                    derived.convert_slashes(cx);
                }
                if self.ignored.has_prefix(&derived.prefix) || !seen.insert(identity) {
                    continue;
                }
                let suffixed = self
                    .suffixes
                    .iter()
                    .map(|suffix| path::join(&derived.directory, suffix));
                let paths = suffixed.chain([derived.directory.clone()]);
                let wanted = paths.filter(|path| !self.ignored.has_directory(path));
                places.extend(wanted.map(|path| Place::new(path, list.origin.clone())));
            }
        }
        if let Some(roots) = &self.roots {
            places = roots.apply(cx, places);
        }
        places
            .iter_mut()
            .filter(|place| !place.path.ends_with('/'))
            .for_each(|place| place.path.push('/'));
        match &self.lib_qualifier {
            Some(qualifier) => lib_directories::with_variants(cx, &places, qualifier),
            None => places,
        }
    }

    /// Old releases normalise each directory after it is derived, new ones each entry before.
    fn derive(&self, cx: &Interpreter, list: &List) -> Vec<Derived> {
        let (mut entries, source_dir) = match &list.entries {
            Entries::Variable(text) => (
                list::split(text).map(Into::into).collect(),
                Some(&self.source_dir),
            ),
            Entries::Arguments(paths) => (expand_wildcards(cx, paths), Some(&self.source_dir)),
            Entries::Environment(text) => (split_environment(cx, text), None),
            Entries::AbovePrograms(text) => {
                let above =
                    |entry: String| match entry.ends_with("/bin") || entry.ends_with("/sbin") {
                        true => path::parent(&entry).to_owned(),
                        false => entry,
                    };
                (
                    split_environment(cx, text).into_iter().map(above).collect(),
                    None,
                )
            }
            Entries::Given(directory) => (vec![directory.clone()], None),
        };
        let normalises_entries = cx.has(change::NORMALISED_ON_DISK);
        if let Some(base) = source_dir.filter(|_| normalises_entries) {
            entries
                .iter_mut()
                .for_each(|entry| *entry = collapse(cx, entry, base));
        }
        let base = source_dir.unwrap_or(&cx.files.current_dir);
        let mut derived: Vec<Derived> = entries
            .iter()
            .flat_map(|entry| self.unfold(list.role, entry))
            .collect();
        for entry in &mut derived {
            if !normalises_entries {
                entry.directory = collapse(cx, &entry.directory, base);
                if !entry.prefix.is_empty() {
                    entry.prefix = collapse(cx, &entry.prefix, base);
                }
            } else if self.category != Category::Package {
                // A package's roots and registry entries stay as typed; see `find_package/roots/spellings`.
                entry.convert_slashes(cx);
            }
        }
        derived
    }

    fn unfold(&self, role: Role, entry: &str) -> Vec<Derived> {
        let (subdirectories, architecture): (&[&str], _) = match (role, self.category) {
            (Role::Directories, _) | (_, Category::Package) => {
                return vec![Derived {
                    directory: entry.to_owned(),
                    prefix: String::new(),
                }];
            }
            (_, Category::Include) => (&["include"], self.architecture.as_ref()),
            (_, Category::Library) => (&["lib"], self.architecture.as_ref()),
            (_, Category::Program) => (&["bin", "sbin"], None),
        };
        let of_entry = |directory| Derived {
            directory,
            prefix: entry.to_owned(),
        };
        let mut derived = Vec::new();
        for subdirectory in subdirectories {
            let directory = if entry.is_empty() {
                (*subdirectory).to_owned()
            } else {
                path::join(entry, subdirectory)
            };
            derived.extend(
                architecture
                    .into_iter()
                    .flat_map(|known| known.variants(&directory, entry)),
            );
            derived.push(of_entry(directory));
        }
        if entry != "/" {
            derived.push(of_entry(entry.to_owned()));
        }
        derived
    }
}

impl Architecture {
    fn read(cx: &Interpreter) -> Option<Self> {
        let name = cx
            .get("CMAKE_LIBRARY_ARCHITECTURE")
            .filter(|name| !name.is_empty())?;
        let mut names = vec![name.to_owned()];
        if cx.has(change::ARCHITECTURE_WITHOUT_VENDOR) {
            names.insert(0, name.replacen("-unknown-", "-", 1));
        }
        let before_prefix = cx.has(change::ARCHITECTURE_BEFORE_PREFIX)
            && cx.get("CMAKE_SYSROOT").is_some()
            && cx.get("CMAKE_PREFIX_LIBRARY_ARCHITECTURE").is_some();
        Some(Self {
            names,
            before_prefix,
        })
    }

    fn variants(&self, directory: &str, prefix: &str) -> impl Iterator<Item = Derived> {
        self.names.iter().map(move |name| match self.before_prefix {
            true => Derived {
                directory: format!("/{name}{directory}"),
                prefix: format!("/{name}{prefix}"),
            },
            false => Derived {
                directory: format!("{directory}/{name}"),
                prefix: prefix.to_owned(),
            },
        })
    }
}

/// Replaces each `/*` by every subdirectory, in the file system's order. See `search/wildcard`.
fn expand_wildcards(cx: &Interpreter, patterns: &[String]) -> Vec<String> {
    let mut expanded = Vec::new();
    // Each pattern still to do, and how much of it is already literal.
    let mut pending: Vec<(String, usize)> = patterns
        .iter()
        .rev()
        .map(|pattern| (pattern.clone(), 0))
        .collect();
    while let Some((pattern, literal)) = pending.pop() {
        let Some(star) = pattern[literal..].find("/*").map(|at| literal + at) else {
            expanded.push(pattern);
            continue;
        };
        let (parent, rest) = (&pattern[..star], &pattern[star + 2..]);
        let Some(listing) = cx.files.list(parent) else {
            continue;
        };
        let children = listing
            .entries()
            .iter()
            .rev()
            .map(|entry| format!("{parent}/{}", entry.name));
        let subdirectories = children.filter(|child| cx.files.is_dir(child));
        pending.extend(subdirectories.map(|child| (format!("{child}{rest}"), child.len())));
    }
    expanded
}

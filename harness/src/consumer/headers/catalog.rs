//! Which headers are the package's own, and what they include.

use super::Name;
use crate::consumer::Package;
use crate::consumer::commands::Commands;
use crate::consumer::lists::{Program, Uses};
use crate::consumer::loaded::Loaded;
use crate::consumer::paths::{Origins, plain_paths};
use crate::consumer::targets::Working;
use crate::platform::{real_path, slashed};
use crate::project::{Aspect, source};
use indexmap::{IndexMap, IndexSet};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

const ENDINGS: [&str; 6] = ["h", "hpp", "hh", "hxx", "h++", "H"];
/// Of a package with more, such as Boost, the rest are not read.
const MOST_HEADERS: usize = 3000;

pub(in crate::consumer) struct Catalog {
    /// Whether the prefix holds no other package.
    pub is_alone: bool,
    /// Those nearest to an include directory come first.
    pub(super) headers: IndexMap<PathBuf, Header>,
    /// All include directories in the prefix.
    pub(super) roots: IndexSet<PathBuf>,
}

pub(super) struct Header {
    /// As a consumer includes it.
    pub spelling: String,
    pub text: String,
}

pub(super) struct Include<'a> {
    pub name: &'a str,
    pub is_quoted: bool,
    pub line: usize,
    /// Whether it stands in an `#if`, other than the include guard.
    pub is_conditional: bool,
}

impl Header {
    pub fn includes(&self) -> Vec<Include<'_>> {
        let lines = self.text.lines().zip(1..);
        let directives = Vec::from_iter(
            lines.filter_map(|(it, line)| Some((it.trim().strip_prefix('#')?.trim_start(), line))),
        );
        let has_guard = matches!(directives[..], [(test, _), (next, _), ..]
            if test.starts_with("if") && next.starts_with("define"));
        let (mut depth, mut includes) = (-i32::from(has_guard), Vec::new());
        for (directive, line) in directives {
            depth +=
                i32::from(directive.starts_with("if")) - i32::from(directive.starts_with("endif"));
            let rest = directive
                .strip_prefix("include")
                .unwrap_or_default()
                .trim_start();
            includes.extend(
                rest.strip_prefix(['"', '<'])
                    .and_then(|it| it.split(['"', '>']).next())
                    .map(|name| Include {
                        name,
                        is_quoted: rest.starts_with('"'),
                        line,
                        is_conditional: depth > 0,
                    }),
            );
        }
        includes
    }

    pub fn depth(&self) -> usize {
        self.spelling.matches('/').count()
    }
}

/// The include directories that a program gets, with symlinks resolved.
pub(super) fn include_directories(
    program: &Program,
    commands: &Commands,
    loaded: &Loaded,
) -> Vec<PathBuf> {
    let targets = program
        .targets()
        .iter()
        .filter_map(|name| loaded.target(name));
    let mut listed = Vec::from_iter(targets.flat_map(|it| it.items(Aspect::Includes)));
    if let Uses::Variables(variables) = &program.uses {
        let names = variables
            .iter()
            .filter(|(command, _)| command.contains("include"));
        listed.extend(
            names
                .filter_map(|(_, name)| loaded.variables.get(name))
                .flatten(),
        );
    }
    let flags = commands
        .compile_flags
        .iter()
        .filter_map(|flag| flag.strip_prefix("-I"))
        .map(Path::new);
    let all = commands
        .includes
        .iter()
        .map(PathBuf::as_path)
        .chain(plain_paths(listed))
        .chain(flags);
    all.filter_map(|path| real_path(path).ok()).collect()
}

pub(super) fn has_header_ending(path: &Path) -> bool {
    path.extension()
        .is_some_and(|ending| ENDINGS.iter().any(|it| ending == *it))
}

fn name_of(path: &Path) -> Name {
    let name = if path.is_dir() {
        path.file_name()
    } else {
        path.file_stem()
    };
    Name::of(&name.unwrap_or_default().to_string_lossy())
}

impl Catalog {
    pub(super) fn of(package: &Package, all: &[Working<'_>], origins: &Origins) -> Self {
        let prefix = &package.prefix;
        let is_own = |file: &PathBuf| origins.homes.iter().any(|home| file.starts_with(home));
        let is_alone = !prefix.is_managed() && prefix.config_files().iter().all(is_own);
        let mut roots = IndexSet::new();
        for working in all {
            let directories = working
                .links
                .iter()
                .flat_map(|(it, commands)| include_directories(it, commands, working.loaded));
            roots.extend(directories.filter(|it| it.starts_with(&prefix.path)));
        }
        let usual = prefix.path.join("include");
        // A header that several directories reach is spelt from the usual one, if that is among them.
        match roots.get_index_of(&usual) {
            Some(at) => roots.move_index(at, 0),
            None => drop(roots.insert(usual.clone())),
        }
        let loads = || all.iter().map(|it| it.loaded);
        let targets = || loads().flat_map(|it| &it.targets);
        let namespaces = targets()
            .filter_map(|it| Some(it.name.split_once("::")?.0))
            .filter(|it| Name::of(it).resembles(&Name::of(&package.name)));
        let packages = loads().flat_map(|it| &it.own).map(|it| it.name.as_str());
        let names = BTreeSet::from_iter(
            packages
                .chain(namespaces)
                .chain(targets().flat_map(|it| it.library_names()))
                .map(Name::of),
        );
        let mut tops = Vec::new();
        for root in &roots {
            let is_named = |it: &Path| {
                names.iter().any(|name| name.resembles(&name_of(it)))
                    || targets().any(|target| Name::of(&target.name) == name_of(it))
            };
            let is_own_root = *root != usual && *root != prefix.path && is_named(root);
            match (is_alone && *root != prefix.path) || is_own_root {
                true => tops.push((root, root.clone())),
                false => tops.extend(
                    named_entries(root, &names)
                        .into_iter()
                        .map(|top| (root, top)),
                ),
            }
        }
        let walk = |(root, top): (&'_ PathBuf, PathBuf)| {
            let files = walkdir::WalkDir::new(top)
                .into_iter()
                .flatten()
                .map(walkdir::DirEntry::into_path);
            // Eigen's and Qt's have no ending.
            let files = files.filter(|it| {
                has_header_ending(it)
                    || (it.extension().is_none()
                        && it.is_file()
                        && source::read(it).contains("#include"))
            });
            Vec::from_iter(
                files.filter_map(|file| Some((slashed(file.strip_prefix(root).ok()?), file))),
            )
        };
        let mut files = Vec::new();
        for top in tops {
            let mut some = walk(top);
            some.sort_by_key(|(spelling, _)| (spelling.matches('/').count(), spelling.clone()));
            files.extend(some);
        }
        let listed = targets()
            .flat_map(|it| &it.headers)
            .filter(|it| has_header_ending(it));
        let spell = |file: &PathBuf| {
            roots
                .iter()
                .find_map(|root| Some((slashed(file.strip_prefix(root).ok()?), file.clone())))
        };
        let mut headers = IndexMap::new();
        for (spelling, file) in listed.filter_map(spell).chain(files) {
            if headers.len() < MOST_HEADERS || package.is_thorough {
                headers.entry(file).or_insert_with_key(|file| Header {
                    spelling,
                    text: source::read(file),
                });
            }
        }
        Self {
            is_alone,
            headers,
            roots,
        }
    }

    /// The file that `include` names in the prefix, when it stands in the header `from`.
    pub(super) fn resolve(&self, from: &Path, include: &Include<'_>) -> Option<PathBuf> {
        let beside = from.parent().filter(|_| include.is_quoted);
        let mut files = beside
            .into_iter()
            .chain(self.roots.iter().map(PathBuf::as_path))
            .map(|it| it.join(include.name));
        let file = files.find(|file| file.is_file())?;
        Some(if include.name.contains("./") {
            real_path(&file).unwrap_or(file)
        } else {
            file
        })
    }

    /// A header that declares the function `name`, as a consumer includes it.
    pub fn declaring(&self, name: &str) -> Option<&str> {
        let name = name
            .split(['(', '['])
            .next()?
            .rsplit("::")
            .next()
            .filter(|it| !it.is_empty())?;
        let is_in_word = |c: char| c.is_alphanumeric() || c == '_';
        let declares = |header: &&Header| {
            let mut places = header.text.match_indices(name);
            places.any(|(at, _)| {
                !header.text[..at].ends_with(is_in_word)
                    && header.text[at + name.len()..]
                        .trim_start()
                        .starts_with(['(', ';', '['])
            })
        };
        self.headers
            .values()
            .find(declares)
            .map(|header| header.spelling.as_str())
    }
}

/// The files and directories in a shared include directory that are named for the package.
fn named_entries(root: &Path, names: &BTreeSet<Name>) -> Vec<PathBuf> {
    let entries = BTreeSet::from_iter(
        root.read_dir()
            .into_iter()
            .flatten()
            .flatten()
            .map(|entry| entry.path()),
    );
    let named = Vec::from_iter(
        entries
            .iter()
            .filter(|it| names.contains(&name_of(it)))
            .cloned(),
    );
    if !named.is_empty() {
        return named;
    }
    // `nlohmann/json.hpp`, `GLFW/glfw3.h` and `CLI/CLI.hpp`. A directory such as `google` may hold other packages too.
    let inside = |directory: &PathBuf| {
        let outer = directory
            .file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .into_owned();
        let is_start = names.iter().any(|name| name.starts_with(&Name::of(&outer)));
        let entries = directory
            .read_dir()
            .ok()
            .filter(|_| is_start)
            .into_iter()
            .flatten()
            .flatten();
        let is_named = |entry: &PathBuf| {
            let (inner, stem) = (
                name_of(entry),
                entry.file_stem().unwrap_or_default().to_string_lossy(),
            );
            names.contains(&inner)
                || names.contains(&Name::of(&format!("{outer}{stem}")))
                || (inner == Name::of(&outer) && names.iter().any(|name| name.resembles(&inner)))
        };
        BTreeSet::from_iter(entries.map(|entry| entry.path()).filter(is_named))
    };
    entries.iter().flat_map(inside).collect()
}

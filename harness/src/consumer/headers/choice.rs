//! Chooses the headers to compile, and the targets to compile each with.

use super::Name;
use super::catalog::{Catalog, Header, Include, has_header_ending, include_directories};
use crate::consumer::diagnosis;
use crate::consumer::lists::{Program, Uses};
use crate::consumer::targets::Working;
use std::collections::{BTreeSet, HashSet};
use std::path::{Path, PathBuf};

/// Directories whose headers are not for consumers to include.
const INNER_DIRECTORIES: [&str; 7] = [
    "detail", "details", "internal", "impl", "private", "src", "bits",
];

/// A header, and a program that includes it.
pub(super) type Choice<'a> = (&'a Path, Program);

impl Header {
    fn is_inner(&self) -> bool {
        self.spelling
            .split('/')
            .any(|part| INNER_DIRECTORIES.contains(&part))
    }

    /// How well it is named for `name`: the lower, the better.
    fn rank_for(&self, name: &Name) -> Option<(bool, usize)> {
        let path = self
            .spelling
            .rsplit_once('.')
            .map_or(self.spelling.as_str(), |(path, _)| path);
        let stem = Name::of(path.rsplit('/').next()?);
        let is_exact = stem == *name || Name::of(path) == *name;
        (self.depth() <= 2 && !self.is_inner() && (is_exact || stem.resembles(name)))
            .then_some((!is_exact, self.depth()))
    }
}

impl Catalog {
    /// The headers that are best named for `name`, such as `zed.h` and `zed.hpp`.
    fn named_for(&self, name: &str) -> Vec<(&Path, &Header)> {
        let name = Name::of(name);
        let ranked = Vec::from_iter(
            self.headers
                .iter()
                .filter_map(|(file, it)| Some((it.rank_for(&name)?, file.as_path(), it))),
        );
        let best = ranked.iter().map(|(rank, ..)| *rank).min();
        let named = ranked
            .into_iter()
            .filter(|(rank, ..)| Some(*rank) == best)
            .map(|(_, file, it)| (file, it));
        // In a shared prefix, the C++ wrapper beside a C header is often another package's.
        named
            .take(if self.is_alone { usize::MAX } else { 1 })
            .collect()
    }

    /// The headers that another of them includes.
    pub(super) fn included(&self) -> HashSet<PathBuf> {
        let resolved = |(file, header): (&PathBuf, &Header)| {
            Vec::from_iter(
                header
                    .includes()
                    .iter()
                    .filter_map(|it| self.resolve(file, it))
                    .filter(|it| it != file),
            )
        };
        self.headers.iter().flat_map(resolved).collect()
    }

    /// The headers that must compile: those named for the package or a target, and the outermost of each file set.
    pub(super) fn main_headers(
        &self,
        package: &str,
        working: &Working<'_>,
        included: &HashSet<PathBuf>,
    ) -> Vec<Choice<'_>> {
        let loaded = working.loaded;
        let directories = Vec::from_iter(
            working
                .links
                .iter()
                .map(|(it, commands)| include_directories(it, commands, loaded)),
        );
        let spelling = |at: usize, file: &Path, header: &Header| {
            let roots = directories[at].iter().chain(&loaded.implicit_includes);
            let spellings = Vec::from_iter(
                roots
                    .filter_map(|root| file.strip_prefix(root).ok())
                    .map(crate::platform::slashed),
            );
            spellings
                .iter()
                .find(|it| **it == header.spelling)
                .or(spellings.first())
                .cloned()
        };
        let is_reached = |file: &Path, header: &Header| {
            (0..directories.len()).any(|at| spelling(at, file, header).is_some())
        };
        let (mut chosen, package_name) = (Vec::new(), Name::of(package));
        for (at, (program, _)) in working.links.iter().enumerate() {
            let target = program
                .targets()
                .first()
                .and_then(|name| loaded.target(name));
            let name = target.map_or(package, |target| &target.name);
            let is_main = Name::of(name) == package_name || working.links.len() == 1;
            let mut named = self.named_for(name);
            if named.is_empty() && is_main {
                named = self.named_for(package);
            }
            let listed = target
                .iter()
                .flat_map(|it| &it.headers)
                .filter(|file| !included.contains(*file));
            named.extend(
                listed
                    .filter_map(|file| self.headers.get_key_value(file))
                    .map(|(file, it)| (file.as_path(), it)),
            );
            for (file, header) in named {
                // A header that only another target reaches belongs to that one.
                let unreached =
                    (is_main || !is_reached(file, header)).then(|| header.spelling.clone());
                let choice = spelling(at, file, header)
                    .or(unreached)
                    .map(|it| (file, Program::including(&it, program.uses.clone())));
                chosen.extend(choice.filter(|it| !chosen.contains(it)));
            }
        }
        for (file, header) in self.named_for(package) {
            let uses = all_uses(working).filter(|_| chosen.iter().all(|(other, _)| *other != file));
            chosen.splice(
                0..0,
                uses.map(|uses| (file, Program::including(&header.spelling, uses))),
            );
        }
        chosen.sort_by_key(|(_, program)| {
            program.targets().len() == 1 && Name::of(&program.targets()[0]) != package_name
        });
        chosen
    }

    /// The includes that name a file of the package which is not there.
    pub(super) fn dangling<'a>(
        &'a self,
        file: &'a Path,
        header: &'a Header,
        system: &'a [PathBuf],
    ) -> impl Iterator<Item = Include<'a>> {
        let is_missing = move |it: &Include<'_>| {
            self.is_own_file(file, header, it)
                && self.resolve(file, it).is_none()
                && !system.iter().any(|root| root.join(it.name).exists())
        };
        header.includes().into_iter().filter(is_missing)
    }

    /// Whether a compiler's error is that a file of the package is missing, at an include that passes `test`.
    pub(super) fn lacks_own(&self, error: &str, test: impl Fn(&Include<'_>) -> bool) -> bool {
        let Some((missing, Some(place))) = diagnosis::missing_include(error) else {
            return false;
        };
        let includer = crate::platform::real_path(Path::new(&place.file)).unwrap_or_default();
        self.headers.get(&includer).is_some_and(|header| {
            let is_it = |it: &&Include<'_>| it.name == missing && it.line == place.line && test(it);
            (header.includes().iter().filter(is_it))
                .any(|it| self.is_own_file(&includer, header, it))
        })
    }

    /// Whether `include` names a file of the package, and not one of a dependency.
    pub(super) fn is_own_file(&self, file: &Path, header: &Header, include: &Include<'_>) -> bool {
        let top = |name: &str| name.split_once('/').map(|(top, _)| top.to_owned());
        let (own_top, included_top) = (top(&header.spelling), top(include.name));
        let is_beside = |top: &String| file.with_file_name(top).is_dir();
        let own_start = own_top
            .as_deref()
            .or(header.spelling.split('.').next())
            .unwrap_or_default()
            .to_lowercase();
        let is_named = include
            .name
            .to_lowercase()
            .strip_prefix(&own_start)
            .is_some_and(|rest| rest.starts_with(['/', '_', '-']));
        // Some projects quote every include, and then start their own with their directory.
        let quotes_all = || {
            own_top.is_some()
                && header
                    .includes()
                    .iter()
                    .any(|it| it.is_quoted && top(it.name) == own_top)
        };
        let is_in_own_directory = included_top.is_some() && included_top == own_top;
        // A header with an ending that the package never uses is another's, unless it is the other half of this one.
        let included = Path::new(include.name);
        let is_foreign_style = || {
            has_header_ending(included)
                && included.extension().is_some_and(|it| it != "h")
                && included.file_stem() != file.file_stem()
                && self
                    .headers
                    .keys()
                    .all(|it| it.extension() != included.extension())
        };
        match self.is_alone {
            true => {
                is_named
                    || (include.is_quoted
                        && !is_foreign_style()
                        && (included_top.as_ref().is_none_or(is_beside) || !quotes_all()))
            }
            false => {
                is_in_own_directory
                    || (include.is_quoted && included_top.as_ref().is_some_and(is_beside))
            }
        }
    }

    /// The other headers, with those first that most likely fail or that nothing else compiles.
    pub(super) fn other_headers(
        &self,
        working: &Working<'_>,
        done: &BTreeSet<&Path>,
        included: &HashSet<PathBuf>,
    ) -> Vec<(bool, Choice<'_>)> {
        let Some(uses) = all_uses(working) else {
            return Vec::new();
        };
        let mut named = BTreeSet::new();
        let mut others = Vec::new();
        for (file, header) in self
            .headers
            .iter()
            .filter(|(file, _)| !done.contains(file.as_path()))
        {
            let mut dangling = self.dangling(file, header, &working.loaded.implicit_includes);
            let is_suspect = dangling.any(|it| !it.is_conditional && named.insert(it.name));
            let order = (!is_suspect, header.is_inner(), included.contains(file));
            others.push((
                order,
                (
                    file.as_path(),
                    Program::including(&header.spelling, uses.clone()),
                ),
            ));
        }
        others.sort_by_key(|(order, _)| *order);
        others
            .into_iter()
            .map(|((is_plain, ..), choice)| (!is_plain, choice))
            .collect()
    }
}

/// All targets that link, or the variables of a package that has none.
fn all_uses(working: &Working<'_>) -> Option<Uses> {
    let targets = Vec::from_iter(
        working
            .links
            .iter()
            .flat_map(|(it, _)| it.targets())
            .cloned(),
    );
    match working.links.first()? {
        (program, _) if targets.is_empty() => Some(program.uses.clone()),
        _ => Some(Uses::Targets(targets)),
    }
}

//! Judges the paths that reach the compiler and the linker, for what would be missing on another machine.

use super::commands::{self, Commands};
use super::diagnosis::RELATIVE_CURE;
use super::inspector::Inspector;
use super::lists::{Consumer, Program, quoted};
use super::loaded::Loaded;
use super::witness::Witness;
use super::{Check, Defect};
use crate::error::Result;
use crate::platform::{real_path, slashed};
use crate::project::{Aspect, Lookup, Place, source};
use indexmap::IndexSet;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

const SOURCE_DIRECTORIES: [&str; 2] = ["/usr/src", "/usr/local/src"];
const SYSTEM_DIRECTORIES: [&str; 13] = [
    "/usr",
    "/lib",
    "/lib64",
    "/bin",
    "/sbin",
    "/etc",
    "/System",
    "/Library",
    "/Applications",
    "/opt/homebrew",
    "/opt/local",
    "/opt/X11",
    "/home/linuxbrew",
];
/// A directory that holds one of these is a source or build tree.
const TREE_MARKS: [&str; 5] = [
    "CMakeLists.txt",
    "CMakeCache.txt",
    "meson.build",
    "build.ninja",
    "configure.ac",
];

/// Where the paths come from that a consumer gets.
pub(super) struct Origins {
    /// The calls in the package's own files.
    calls: Vec<(Place, source::Call)>,
    /// The absolute paths that are written out there.
    written: Vec<(PathBuf, Place)>,
    /// What the lookups of dependencies gave on this machine.
    looked_up: BTreeSet<PathBuf>,
    /// The directories of the package's config files.
    pub homes: BTreeSet<PathBuf>,
    /// The consumer's own flags, and pkg-config's replies.
    flags: String,
}

/// The absolute paths in a flag, a list or a generator expression.
fn paths_in(text: &str) -> impl Iterator<Item = &Path> {
    let separators: &[char] = if cfg!(windows) {
        &[',', '=', ';', '"', '>']
    } else {
        &[',', '=', ';', '"', '>', ':']
    };
    let parts = text
        .split(separators)
        .filter(|_| !text.contains("prefix-map"));
    let paths = parts.map(|part| match part.strip_prefix('-') {
        Some(flag) if cfg!(windows) => flag.get(1..).unwrap_or_default(),
        Some(flag) => flag.trim_start_matches(|c: char| c.is_ascii_alphabetic()),
        None => part,
    });
    paths
        .map(Path::new)
        .filter(|path| path.is_absolute() && path.parent().is_some())
}

/// The items that are paths whatever the consumer.
pub(super) fn plain_paths<'a>(
    items: impl IntoIterator<Item = &'a String>,
) -> impl Iterator<Item = &'a Path> {
    let plain = items
        .into_iter()
        .filter(|item| !item.contains('$') && !item.contains(" -"));
    plain.map(Path::new).filter(|path| path.is_absolute())
}

/// The paths that reach the compiler or the linker of `program`.
pub(super) fn used_by<'a>(
    program: &Program,
    commands: &'a Commands,
    loaded: &'a Loaded,
) -> IndexSet<&'a Path> {
    // The commands lack the compiler's own directories, and CMake before 3.14 does not tell them.
    let targets = program
        .targets()
        .iter()
        .filter_map(|name| loaded.target(name));
    let aspects = [
        Aspect::Files,
        Aspect::Includes,
        Aspect::Links,
        Aspect::Sources,
    ];
    let listed = targets.flat_map(|target| aspects.iter().flat_map(|aspect| target.items(*aspect)));
    let mut paths = IndexSet::from_iter(plain_paths(listed).filter(|path| path.exists()));
    paths.extend(
        commands
            .includes
            .iter()
            .chain(&commands.sources)
            .map(PathBuf::as_path),
    );
    paths.extend(
        commands
            .compile_flags
            .iter()
            .chain(&commands.link_flags)
            .flat_map(|flag| paths_in(flag)),
    );
    // CMake adds the directories of libraries to the run path.
    let directories = BTreeSet::from_iter(
        paths
            .iter()
            .filter(|it| it.is_file())
            .filter_map(|it| it.parent()),
    );
    paths.retain(|path| {
        !directories.contains(path) || commands.includes.iter().any(|it| it == path)
    });
    paths
}

pub(super) fn defined_in(commands: &Commands) -> impl Iterator<Item = &Path> {
    commands
        .definitions
        .iter()
        .flat_map(|definition| paths_in(definition))
}

/// A witness that fails if its build uses `path`, or if `also_used` names it.
pub(super) fn witness(
    consumer: &Consumer,
    program: Option<&Program>,
    path: &Path,
    also_used: &str,
    build: &Path,
) -> Witness {
    // A script's working directory is the build directory, which differs from run to run.
    let spelt = quoted(path).replacen(&slashed(build), "${CMAKE_BINARY_DIR}", 1);
    let script = include_str!("cmake/elsewhere.cmake")
        .replace("@PATH@", &spelt)
        .replace(
            "@REAL@",
            &quoted(&real_path(path).unwrap_or_else(|_| path.to_owned())),
        );
    let includes = program.map_or("", |_| "$<TARGET_PROPERTY:program1,INCLUDE_DIRECTORIES>");
    let content = if also_used.is_empty() {
        includes
    } else {
        also_used
    };
    Witness::new(consumer, program)
        .ending_with(&format!(
            "file(GENERATE OUTPUT used-$<COMPILE_LANGUAGE>.txt CONTENT \"{content}\")\n"
        ))
        .running("elsewhere", script)
}

fn is_below(path: &Path, directories: &[&str]) -> bool {
    directories
        .iter()
        .any(|directory| path.starts_with(directory))
}

/// The directory above `lib`, `include` or `share`, which a dependency's other files lie in too.
fn installation_of(path: &Path) -> &Path {
    let is_standard = |it: &&Path| {
        let name = it.file_name().and_then(|name| name.to_str());
        matches!(name, Some("lib" | "lib64" | "include" | "share" | "bin"))
    };
    let above = path.ancestors().find(is_standard).and_then(Path::parent);
    let own = path.parent().filter(|_| path.is_file()).unwrap_or(path);
    above.filter(|it| it.parent().is_some()).unwrap_or(own)
}

impl Origins {
    pub fn of(inspector: &Inspector<'_>, loads: &[Loaded]) -> Self {
        let configs = loads
            .iter()
            .flat_map(|it| &it.own)
            .filter_map(|it| it.answer.config.as_ref());
        let homes =
            BTreeSet::from_iter(configs.filter_map(|it| Some(Path::new(it).parent()?.to_owned())));
        let entries = homes
            .iter()
            .filter_map(|home| home.read_dir().ok())
            .flatten()
            .flatten();
        let files = entries
            .map(|entry| entry.path())
            .filter(|it| it.extension().is_some_and(|it| it == "cmake"));
        let mut calls = Vec::new();
        for file in BTreeSet::from_iter(files) {
            let place = |line| Place {
                file: slashed(&file),
                line,
            };
            calls.extend(source::calls(&source::read(&file)).map(|call| (place(call.line), call)));
        }
        let written = calls.iter().flat_map(|(place, call)| {
            call.words()
                .flat_map(paths_in)
                .map(|path| (path.to_owned(), place.clone()))
        });
        let items = |lookup: &Lookup| {
            let answer = &lookup.answer;
            let lists = answer
                .targets
                .values()
                .flat_map(|usage| usage.values())
                .chain(answer.variables.values());
            let items = lists.flatten().chain(&answer.config);
            Vec::from_iter(items.flat_map(|item| paths_in(item)).map(Path::to_owned))
        };
        let cache = inspector.cache();
        let is_flags = |line: &&str| line.contains("FLAGS:INTERNAL=");
        Self {
            written: written.collect(),
            calls,
            looked_up: loads
                .iter()
                .flat_map(|it| &it.dependencies)
                .flat_map(items)
                .collect(),
            homes,
            flags: String::from_iter(
                cache.lines().filter(is_flags).chain(
                    inspector
                        .blank_cache
                        .lines()
                        .filter(|it| it.contains("FLAGS")),
                ),
            ),
        }
    }

    /// Where the package's files write out `path`, or a directory above it.
    pub fn place_of(&self, path: &Path) -> Option<Place> {
        let is_it = |written: &Path| {
            written == path || (path.starts_with(written) && written.iter().count() > 2)
        };
        let places = self
            .written
            .iter()
            .rev()
            .filter(|(written, _)| is_it(written));
        places
            .max_by_key(|(written, _)| written.iter().count())
            .map(|(_, place)| place.clone())
    }

    pub fn place_of_path_in(&self, text: &str) -> Option<Place> {
        text.split(' ')
            .flat_map(paths_in)
            .find_map(|path| self.place_of(path))
    }

    /// The first call in the package's files that passes `test`.
    pub fn place_of_call(&self, test: impl Fn(&source::Call) -> bool) -> Option<Place> {
        self.calls
            .iter()
            .find(|(_, call)| test(call))
            .map(|(place, _)| place.clone())
    }

    /// Whether a dependency's lookup or the user gave this very path, or a file in it.
    pub fn is_looked_up(&self, path: &Path) -> bool {
        self.looked_up
            .iter()
            .any(|it| it == path || it.parent() == Some(path))
            || self.flags.contains(&slashed(path))
    }

    /// Checks each path that `program` uses.
    pub fn check(
        &self,
        inspector: &mut Inspector<'_>,
        consumer: &Consumer,
        program: &Program,
        commands: &Commands,
        loaded: &Loaded,
    ) -> Result<()> {
        let used = used_by(program, commands, loaded);
        // A definition may hold any text, so it counts only if it leads into the builder's tree.
        for path in used.iter().copied().chain(defined_in(commands)) {
            let defect = self.judge(inspector, path, &program.label(), |build| {
                witness(consumer, Some(program), path, "", build)
            });
            if let Some(defect) =
                defect.filter(|it| used.contains(path) || it.check == Check::BuilderTree)
            {
                inspector.report(defect)?;
            }
        }
        Ok(())
    }

    /// Checks the files that the package made the last configure read, by a path that it writes out.
    pub fn check_loaded_files(
        &self,
        inspector: &mut Inspector<'_>,
        consumer: &Consumer,
    ) -> Result<()> {
        let files = commands::loaded_files(&inspector.scratch.build());
        for file in files.iter().filter(|it| self.place_of(it).is_some()) {
            let witness = |build: &Path| witness(consumer, None, file, "", build);
            if let Some(defect) = self.judge(inspector, file, "find_package", witness) {
                inspector.report(defect)?;
            }
        }
        Ok(())
    }

    /// Checks the variables that name the package's headers, libraries and programs.
    pub fn check_variables(
        &self,
        inspector: &mut Inspector<'_>,
        loaded: &Loaded,
        has_targets: bool,
    ) -> Result<()> {
        let consumer = loaded.consumer();
        let variables = loaded
            .own
            .first()
            .into_iter()
            .flat_map(|it| &it.answer.variables);
        for (name, items) in variables.filter(|(name, _)| loaded.variables.contains_key(*name)) {
            let are_all_missing = plain_paths(items).all(|path| !path.exists());
            for path in plain_paths(items) {
                let defect = if path.exists() {
                    self.judge(inspector, path, name, |build| {
                        witness(&consumer, None, path, &format!("${{{name}}}"), build)
                    })
                } else {
                    let message = format!("{name} names {}, which does not exist", slashed(path));
                    let witness = Witness::new(&consumer, None)
                        .ending_with(&format!("list(GET {name} 0 first)\n"))
                        .stopping_if("NOT EXISTS \"${first}\"", &message);
                    // A missing library shows when it is linked.
                    let is_failure = !has_targets && are_all_missing && !name.contains("_LIB");
                    (has_targets || !name.contains("_LIB")).then(|| {
                        Defect::new(Check::Variables, message)
                            .at(self.place_of(path))
                            .shown_by(is_failure.then_some(witness))
                    })
                };
                defect
                    .into_iter()
                    .try_for_each(|defect| inspector.report(defect))?;
            }
        }
        Ok(())
    }

    /// What is wrong with a path that `user` hands to consumers.
    pub fn judge(
        &self,
        inspector: &Inspector<'_>,
        path: &Path,
        user: &str,
        witness: impl FnOnce(&Path) -> Witness,
    ) -> Option<Defect> {
        let (prefix, shown) = (&inspector.package.prefix.path, slashed(path));
        let place = self.place_of(path);
        if path.starts_with(inspector.scratch.path()) {
            return None;
        }
        let Ok(real) = real_path(path) else {
            let message = format!("{user} names {shown}, which does not exist");
            return place.map(|place| Defect::new(Check::MissingFile, message).at(Some(place)));
        };
        let is_in_sources =
            is_below(&real, &SOURCE_DIRECTORIES) && !is_below(prefix, &SOURCE_DIRECTORIES);
        if real.starts_with(prefix) && !is_in_sources {
            return None;
        }
        let is_symlink =
            path.starts_with(prefix) && !is_in_sources && !path.iter().any(|part| part == "..");
        let is_near = |it: &PathBuf| {
            let installation = installation_of(it);
            installation != prefix
                && (path.starts_with(installation) || real.starts_with(installation))
        };
        let is_found =
            self.is_looked_up(path) || (!is_in_sources && self.looked_up.iter().any(is_near));
        let is_marked = |it: &Path| TREE_MARKS.iter().any(|mark| it.join(mark).exists());
        let is_system = is_below(&real, &SYSTEM_DIRECTORIES);
        // Libraries install stray CMakeLists.txt files, but not into a directory right below /usr.
        let is_tree =
            |it: &&Path| is_marked(it) && (!is_system || it.parent() == Some(Path::new("/usr")));
        let has_tree = real
            .ancestors()
            .filter(|it| it.parent().is_some())
            .any(|it| is_tree(&it));
        let (check, verdict) = if is_found && place.is_none() {
            return None;
        } else if is_in_sources || has_tree {
            (
                Check::BuilderTree,
                "lies in the builder's source or build tree",
            )
        } else if self.is_looked_up(path) && self.is_hint(place.as_ref()) {
            return None;
        } else if is_system {
            place.as_ref()?;
            (
                Check::SystemPath,
                "is a system path that another machine may lack",
            )
        } else if self
            .homes
            .iter()
            .filter_map(|it| real_path(it).ok())
            .any(|it| is_near(&it))
        {
            // The prefix is a view of symlinks, as Stow and Spack make.
            return None;
        } else {
            (
                Check::AbsolutePath,
                "is an absolute path outside the prefix",
            )
        };
        let is_failure = check == Check::BuilderTree
            || (check == Check::AbsolutePath && (place.is_some() || is_symlink));
        let defect = match is_symlink {
            true => Defect::new(
                check,
                format!(
                    "{shown} is a symlink to {}, which {verdict}",
                    slashed(&real)
                ),
            )
            .cured_by("install the file itself"),
            false => Defect::new(check, format!("{shown} {verdict}")).cured_by(RELATIVE_CURE),
        };
        let evidence = format!("{user} uses it");
        Some(Defect {
            evidence,
            ..defect
                .at(place)
                .shown_by(is_failure.then(|| witness(&inspector.scratch.build())))
        })
    }

    /// Whether the call at `place` is a search, which may also look elsewhere.
    fn is_hint(&self, place: Option<&Place>) -> bool {
        let call = self.calls.iter().find(|(at, _)| Some(at) == place);
        call.is_some_and(|(_, call)| {
            call.name.starts_with("find_")
                || ["_HINT", "_PATH", "_ROOT", "_DIR "]
                    .iter()
                    .any(|it| call.arguments.contains(it))
        })
    }
}

//! Reads the targets of a generated build from CMake's file API.

use super::build::{Foreign, Words, flags, options_and_paths, respelt, takes_value};
use super::file_api::{
    CMAKE_FILES, CODEMODEL, Codemodel, CompileGroup, Entry, Graph, Replies, Target,
};
use super::{Aspect, Build, Checks, Place, Places, Unit, is_path, source};
use crate::error::Result;
use indexmap::{IndexMap, IndexSet};
use serde_json::Value;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::path::Path;

struct Reader<'a> {
    build: Build,
    words: Words<'a>,
    places: &'a Places,
    asked: &'a HashSet<&'a str>,
    /// The words of each package's file that has added something.
    texts: HashMap<String, HashSet<String>>,
}

/// Sources that are compiled alike.
struct Compiled {
    sources: Vec<String>,
    flags: HashSet<String>,
}

/// Each flag that only some of the groups have, with their sources.
fn flags_of_some(groups: &[Compiled]) -> Vec<String> {
    let groups = Vec::from_iter(groups.iter().filter(|it| !it.sources.is_empty()));
    let flags = BTreeSet::from_iter(groups.iter().flat_map(|it| &it.flags)).into_iter();
    let with_sources = |flag: &String| {
        let having = groups.iter().filter(|it| it.flags.contains(flag));
        let sources = BTreeSet::from_iter(having.flat_map(|it| &it.sources).map(String::as_str));
        format!("{flag} for {}", Vec::from_iter(sources).join(", "))
    };
    flags
        .filter(|flag| groups.iter().any(|it| !it.flags.contains(*flag)))
        .map(with_sources)
        .collect()
}

/// An option and its value may be fragments of their own.
fn flags_of(fragments: &[Entry]) -> Vec<(String, &Entry)> {
    let mut all: Vec<(String, &Entry)> = Vec::new();
    for entry in fragments {
        let option = all.pop_if(|(last, _)| takes_value(last)).map(|it| it.0);
        let text = format!("{} {}", option.unwrap_or_default(), entry.text);
        all.extend(flags(&text).into_iter().map(|flag| (flag, entry)));
    }
    all
}

pub(super) fn read(
    directory: &Path,
    places: &Places,
    checks: &Checks,
    asked: &HashSet<&str>,
) -> Result<Option<Build>> {
    let Some(replies) = Replies::open(directory)? else {
        return Ok(None);
    };
    let mut reader = Reader {
        build: Build::default(),
        words: Words::new(places, checks),
        places,
        asked,
        texts: HashMap::new(),
    };
    let inputs: Value = replies.to(CMAKE_FILES)?;
    let inputs = inputs["inputs"].as_array().into_iter().flatten();
    let inputs = IndexSet::<_>::from_iter(
        inputs
            .filter(|it| it["isCMake"] == true)
            .filter_map(|it| it["path"].as_str()),
    );
    for path in inputs {
        let text = source::read(&places.locate(path));
        let words = options_and_paths(&text).map(str::to_owned);
        reader.build.own_words.extend(words);
        if ["/Compiler/", "/Platform/", "/Linker/"]
            .iter()
            .any(|it| path.contains(it))
        {
            reader.build.own_text += &text;
        }
    }
    let Codemodel { configurations } = replies.to(CODEMODEL)?;
    for configuration in &configurations {
        for reference in &configuration.targets {
            let name = if configurations.len() > 1 {
                &configuration.name
            } else {
                ""
            };
            reader.target(&replies.file(&reference.json_file)?, name);
        }
    }
    for (aspect, items) in reader.build.units.values_mut().flatten() {
        // Of a repeated directory the first counts, and of a repeated library or option the last.
        *items = match aspect {
            Aspect::Links | Aspect::LinkOptions | Aspect::CompileOptions | Aspect::Defines => {
                IndexSet::<_>::from_iter(items.drain(..).rev())
                    .into_iter()
                    .rev()
                    .collect()
            }
            _ => IndexSet::<_>::from_iter(items.drain(..))
                .into_iter()
                .collect(),
        };
    }
    Ok(Some(reader.build))
}

impl Reader<'_> {
    fn target(&mut self, target: &Target, configuration: &str) {
        // These build nothing, and AUTOMOC has more of them in some releases.
        if matches!(&*target.kind, "UTILITY" | "INTERFACE_LIBRARY") {
            return;
        }
        let mut unit = Unit {
            configuration: configuration.to_owned(),
            ..Unit::named(&target.name)
        };
        let kind = target.kind.to_lowercase().replace('_', " ");
        self.build.add(
            &Unit::default(),
            Aspect::Targets,
            [format!("{} ({kind})", target.name)],
        );
        // CMake names object files as it likes.
        let made = target
            .artifacts
            .first()
            .filter(|_| target.kind != "OBJECT_LIBRARY");
        let made = made.map(|file| match file.text.rsplit_once('/') {
            // The file is not there yet, so only its directory has an identity.
            Some((directory, name)) if is_path(&file.text) => {
                format!("{}/{name}", self.words.name(directory))
            }
            _ => format!("$BUILD/{}", file.text),
        });
        self.build.add(&unit, Aspect::Files, made);
        self.link(target, &unit);
        for entry in target
            .sources
            .iter()
            .filter(|it| it.compile_group_index.is_none())
        {
            for path in self.uncompiled(entry) {
                self.add(&unit, Aspect::Sources, path, entry, &target.backtrace_graph);
            }
        }
        let mut languages: IndexMap<&str, Vec<Compiled>> = IndexMap::new();
        for group in &target.compile_groups {
            unit.language.clone_from(&group.language);
            let compiled = self.compile(target, group, &unit);
            languages.entry(&group.language).or_default().push(compiled);
        }
        for (language, groups) in languages {
            language.clone_into(&mut unit.language);
            self.build
                .add(&unit, Aspect::SourceFlags, flags_of_some(&groups));
        }
    }

    /// `None` for a source that CMake makes itself, and names as it likes.
    fn source(&mut self, entry: &Entry) -> Option<String> {
        let path = match is_path(&entry.text) {
            true => entry.text.clone(),
            false => format!("$SOURCE/{}", entry.text),
        };
        let path = self.places.hide(&self.places.reveal(&path));
        let is_cmakes = path.starts_with("$BUILD/")
            && (path.contains("/CMakeFiles/") || path.contains("_autogen/"));
        (!is_cmakes).then(|| self.words.name(&path))
    }

    /// What a source that is not compiled brings into the build: itself, if it is linked, or the headers to precompile.
    fn uncompiled(&mut self, entry: &Entry) -> Vec<String> {
        let (stem, extension) = entry.text.rsplit_once('.').unwrap_or_default();
        if stem.ends_with("/cmake_pch") {
            let text = source::read(&self.places.locate(&entry.text));
            let headers = text
                .lines()
                .filter_map(|line| line.strip_prefix("#include "));
            return headers
                .map(|it| self.words.name(it.trim_matches('"')))
                .collect();
        }
        let is_header = extension.starts_with(['h', 'i', 't']);
        let is_linked = |path: &String| {
            matches!(extension, "o" | "obj") || !path.starts_with('$') && !is_header
        };
        Vec::from_iter(self.source(entry).filter(is_linked))
    }

    fn compile(&mut self, target: &Target, group: &CompileGroup, unit: &Unit) -> Compiled {
        self.build.units.entry(unit.clone()).or_default();
        let mut items = Vec::new();
        for entry in group.includes.iter().chain(&group.frameworks) {
            let option = if entry.is_system { "-isystem" } else { "-I" };
            items.extend(
                self.words
                    .compile_flag(&format!("{option}{}", entry.text))
                    .map(|it| (it, entry)),
            );
        }
        items.extend(
            group
                .defines
                .iter()
                .map(|it| ((Aspect::Defines, self.places.hide(&it.text)), it)),
        );
        for (flag, entry) in flags_of(&group.compile_command_fragments) {
            let own = self.is_own(&flag, entry).then(|| respelt(&flag));
            self.build.own_compile_flags.extend(own);
            items.extend(self.words.compile_flag(&flag).map(|it| (it, entry)));
        }
        let flags = items.iter().map(|((_, item), _)| item.clone());
        let mut compiled = Compiled {
            flags: flags
                .filter(|it| !self.build.own_compile_flags.contains(it))
                .collect(),
            sources: Vec::new(),
        };
        for entry in group
            .source_indexes
            .iter()
            .filter_map(|at| target.sources.get(*at))
        {
            if let Some(source) = self.source(entry) {
                compiled.sources.push(source.clone());
                items.push(((Aspect::Sources, source), entry));
            }
        }
        // A system directory is searched after all others.
        let system = items
            .iter()
            .filter(|((aspect, _), _)| *aspect == Aspect::SystemIncludes);
        let system = Vec::from_iter(
            system.map(|((_, item), entry)| ((Aspect::Includes, item.clone()), *entry)),
        );
        for ((aspect, item), entry) in items.into_iter().chain(system) {
            self.add(unit, aspect, item, entry, &target.backtrace_graph);
        }
        compiled
    }

    fn link(&mut self, target: &Target, unit: &Unit) {
        let language = Some(&target.link.language).filter(|it| !it.is_empty());
        self.build.add(
            unit,
            Aspect::Tools,
            language.map(|it| format!("the linker of {it}")),
        );
        // The language's flags are on both command lines, and are told once.
        let groups = target
            .compile_groups
            .iter()
            .filter(|it| it.language == target.link.language);
        let of_language = groups
            .take(1)
            .flat_map(|it| flags_of(&it.compile_command_fragments));
        let of_language = HashSet::<_>::from_iter(
            of_language
                .filter(|it| it.1.backtrace.is_none())
                .map(|it| it.0),
        );
        let mut words = flags_of(&target.link.command_fragments);
        words.retain(|(flag, entry)| entry.backtrace.is_some() || !of_language.contains(flag));
        let directory = |flag: &str| {
            ["-L", "-LIBPATH:", "/LIBPATH:"]
                .iter()
                .find_map(|it| flag.strip_prefix(it))
                .map(|it| it.trim().to_owned())
        };
        let directories = Vec::from_iter(
            words
                .iter()
                .filter_map(|(flag, _)| Some(self.words.name(&directory(flag)?))),
        );
        for (flag, entry) in &words {
            let is_library = entry.role == "libraries";
            let (aspect, item) = if let Some(directory) = directory(flag) {
                (Aspect::LinkDirectories, self.words.name(&directory))
            } else if let Some(name) = flag.strip_prefix("-l") {
                (
                    Aspect::Links,
                    self.words
                        .library(name.trim(), &directories)
                        .unwrap_or(flag.clone()),
                )
            } else if is_library && !flag.starts_with('-') {
                // The project's own libraries are named relative to a directory that depends on the generator.
                let is_own = !is_path(flag) && (flag.contains('/') || !flag.ends_with(".lib"));
                let own = || format!("$BUILD/{}", flag.rsplit('/').next().unwrap_or(flag));
                (
                    Aspect::Links,
                    if is_own { own() } else { self.words.name(flag) },
                )
            } else if is_library && entry.backtrace.is_none() && flag.starts_with("-Wl,-rpath") {
                let list = flag.strip_prefix("-Wl,-rpath,").unwrap_or_default();
                let paths = list
                    .split(':')
                    .filter(|it| !it.is_empty())
                    .map(|it| self.words.name(it));
                let paths = Vec::from_iter(paths).into_iter();
                let paths = paths.filter(|it| !self.words.implicit_link_directories.contains(it));
                self.build.add(unit, Aspect::RunPaths, paths);
                continue;
            } else {
                let item = self.places.hide(&respelt(flag));
                self.build
                    .own_link_flags
                    .extend(self.is_own(flag, entry).then(|| item.clone()));
                (
                    if is_library {
                        Aspect::Links
                    } else {
                        Aspect::LinkOptions
                    },
                    item,
                )
            };
            if !self.words.implicit_link_directories.contains(&item) {
                self.add(unit, aspect, item, entry, &target.backtrace_graph);
            }
        }
    }

    /// Whether nobody asked for a flag, and CMake's description of the tools has it.
    fn is_own(&self, flag: &str, entry: &Entry) -> bool {
        entry.backtrace.is_none()
            && !self.asked.contains(flag)
            && (self.build.own_link_flags.contains(flag) || self.build.knows(flag))
    }

    fn add(&mut self, unit: &Unit, aspect: Aspect, item: String, entry: &Entry, graph: &Graph) {
        if !self.build.foreign.contains_key(&item)
            && let Some(source) = self.foreign_command(&item, entry, graph)
        {
            self.build.foreign.insert(item.clone(), source);
        }
        self.build.add(unit, aspect, [item]);
    }

    fn spells_out(&mut self, file: &str, item: &str) -> bool {
        let words = self.texts.entry(file.to_owned()).or_insert_with(|| {
            if self.places.hide(file).starts_with('$') {
                return HashSet::new();
            }
            let text = source::read(file.as_ref());
            let words = text.split(|c: char| c.is_whitespace() || "\"();:<>".contains(c));
            words
                .map(|it| it.trim_start_matches("-D").to_owned())
                .collect()
        });
        words.contains(item)
    }

    /// The command that added an entry, if that is a package's.
    fn foreign_command(&mut self, item: &str, entry: &Entry, graph: &Graph) -> Option<Foreign> {
        let node = |at: Option<usize>| graph.nodes.get(at?);
        let frames = std::iter::successors(node(entry.backtrace), |it| node(it.parent))
            .take(graph.nodes.len());
        let frames = frames.filter_map(|it| {
            Some((
                graph.commands.get(it.command?)?,
                graph.files.get(it.file)?,
                it.line?,
            ))
        });
        let frames = Vec::from_iter(frames);
        let (command, file, _) = frames.first()?;
        let finding = frames
            .iter()
            .rfind(|(command, ..)| command.ends_with("find_package"));
        let is_included = !command.starts_with("target_")
            && !command.starts_with("set_")
            && frames
                .get(1)
                .is_some_and(|(command, ..)| *command == "include");
        // What a package's function adds is the project's doing, unless the function itself spells it out.
        let is_foreign =
            finding.is_some() || is_path(file) && (is_included || self.spells_out(file, item));
        is_foreign.then(|| Foreign {
            file: self.places.hide(file),
            means: format!("{command}()"),
            lookup: finding.map(|(_, file, line)| Place {
                file: (*file).clone(),
                line: *line,
            }),
        })
    }
}

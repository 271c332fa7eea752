//! Reads the targets of a generated build from CMake's file API.

use super::build::{Words, flags, respelt};
use super::{Aspect, Build, Checks, Place, Places, Unit, is_path, source};
use crate::error::{Error, Result};
use indexmap::IndexSet;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::Value;
use std::collections::HashSet;
use std::path::Path;

#[derive(Deserialize)]
struct Codemodel {
    configurations: Vec<Configuration>,
}

#[derive(Deserialize)]
struct Configuration {
    name: String,
    targets: Vec<Reference>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Reference {
    json_file: String,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Target {
    name: String,
    #[serde(rename = "type")]
    kind: String,
    sources: Vec<Entry>,
    compile_groups: Vec<CompileGroup>,
    link: Link,
    backtrace_graph: Graph,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct CompileGroup {
    language: String,
    compile_command_fragments: Vec<Entry>,
    includes: Vec<Entry>,
    frameworks: Vec<Entry>,
    defines: Vec<Entry>,
    precompile_headers: Vec<Entry>,
    source_indexes: Vec<usize>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Link {
    command_fragments: Vec<Entry>,
}

/// A source, a directory, a definition or a piece of a command line.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Entry {
    #[serde(alias = "path", alias = "define", alias = "fragment", alias = "header")]
    text: String,
    role: String,
    is_system: bool,
    backtrace: Option<usize>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Graph {
    nodes: Vec<Node>,
    commands: Vec<String>,
    files: Vec<String>,
}

#[derive(Deserialize)]
struct Node {
    file: usize,
    line: Option<usize>,
    command: Option<usize>,
    parent: Option<usize>,
}

struct Reader<'a> {
    build: Build,
    words: Words<'a>,
    places: &'a Places,
    asked: &'a HashSet<&'a str>,
}

pub(super) fn read(
    directory: &Path,
    places: &Places,
    checks: &Checks,
    asked: &HashSet<&str>,
) -> Result<Option<Build>> {
    let replies = directory.join(".cmake/api/v1/reply");
    let names = replies.read_dir().into_iter().flatten().flatten();
    let names = names.map(|entry| entry.file_name().to_string_lossy().into_owned());
    let Some(index) = names.filter(|name| name.starts_with("index-")).max() else {
        return Ok(None);
    };
    let index: Value = reply(&replies, &index)?;
    let file = |query: &str| {
        index["reply"]["client-cmconform"][query]["jsonFile"]
            .as_str()
            .unwrap_or_default()
    };
    let mut reader = Reader {
        build: Build::default(),
        words: Words::new(places, checks),
        places,
        asked,
    };
    let inputs: Value = reply(&replies, file("cmakeFiles-v1"))?;
    let inputs = inputs["inputs"].as_array().into_iter().flatten();
    let inputs = IndexSet::<_>::from_iter(
        inputs
            .filter(|it| it["isCMake"] == true)
            .filter_map(|it| it["path"].as_str()),
    );
    let describes_tools = |path: &&str| {
        ["/Compiler/", "/Platform/", "/Linker/"]
            .iter()
            .any(|it| path.contains(it))
    };
    let texts = inputs
        .into_iter()
        .filter(describes_tools)
        .map(|path| source::read(&places.locate(path)));
    reader.build.own_text = texts.collect();
    let Codemodel { configurations } = reply(&replies, file("codemodel-v2"))?;
    for configuration in &configurations {
        for reference in &configuration.targets {
            let name = if configurations.len() > 1 {
                &configuration.name
            } else {
                ""
            };
            reader.target(&reply(&replies, &reference.json_file)?, name);
        }
    }
    for (aspect, items) in reader.build.units.values_mut().flatten() {
        // The compiler takes the first of a repeated directory, and the linker needs the last of a repeated library.
        *items = match aspect {
            Aspect::Links => IndexSet::<_>::from_iter(items.drain(..).rev())
                .into_iter()
                .rev()
                .collect(),
            _ => IndexSet::<_>::from_iter(items.drain(..))
                .into_iter()
                .collect(),
        };
    }
    Ok(Some(reader.build))
}

fn reply<T: DeserializeOwned>(directory: &Path, name: &str) -> Result<T> {
    let path = directory.join(name);
    // A byte that is not UTF-8 is spelt with a backslash, which JSON wants doubled.
    serde_json::from_str(&source::read(&path).replace("\\x{", "\\\\x{")).map_err(|error| {
        Error::new(format!(
            "cannot read this reply of CMake's file API: {error}"
        ))
        .in_file(&path)
    })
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
        self.link(target, &unit);
        for group in &target.compile_groups {
            unit.language.clone_from(&group.language);
            self.compile(target, group, &unit);
        }
    }

    fn compile(&mut self, target: &Target, group: &CompileGroup, unit: &Unit) {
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
        for entry in &group.precompile_headers {
            items.push(((Aspect::Sources, self.words.name(&entry.text)), entry));
        }
        for entry in &group.compile_command_fragments {
            for flag in flags(&entry.text) {
                self.build
                    .own_compile_flags
                    .extend(self.is_own(&flag, entry).then(|| respelt(&flag)));
                items.extend(self.words.compile_flag(&flag).map(|it| (it, entry)));
            }
        }
        for entry in group
            .source_indexes
            .iter()
            .filter_map(|at| target.sources.get(*at))
        {
            let path = if is_path(&entry.text) {
                entry.text.clone()
            } else {
                format!("$SOURCE/{}", entry.text)
            };
            let path = self.places.hide(&self.places.reveal(&path));
            // CMake names the sources that it makes itself as it likes.
            let is_cmakes = path.starts_with("$BUILD/")
                && (path.contains("/CMakeFiles/") || path.contains("_autogen/"));
            items.extend((!is_cmakes).then(|| ((Aspect::Sources, self.words.name(&path)), entry)));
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
    }

    fn link(&mut self, target: &Target, unit: &Unit) {
        let entries = target.link.command_fragments.iter();
        let words = Vec::from_iter(
            entries.flat_map(|entry| flags(&entry.text).into_iter().map(move |it| (it, entry))),
        );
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
                // It follows from the libraries.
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
        let stem = flag.split(['=', ' ']).next().unwrap_or(flag);
        let stem = stem
            .strip_prefix("-Wl,")
            .map_or(stem, |it| it.split(',').next().unwrap_or(it));
        entry.backtrace.is_none()
            && !self.asked.contains(flag)
            && (self.build.own_link_flags.contains(flag) || self.build.own_text.contains(stem))
    }

    fn add(&mut self, unit: &Unit, aspect: Aspect, item: String, entry: &Entry, graph: &Graph) {
        if !self.build.foreign.contains_key(&item)
            && let Some(source) = self.foreign_command(entry, graph)
        {
            self.build.foreign.insert(item.clone(), source);
        }
        self.build.add(unit, aspect, [item]);
    }

    /// The command that added an entry, if that is a package's, and the project's line that led to it.
    fn foreign_command(&self, entry: &Entry, graph: &Graph) -> Option<(String, Place)> {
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
        // A package's macro that the project calls on a target of its own is the project's doing.
        let is_included = is_path(file)
            && !command.starts_with("target_")
            && !command.starts_with("set_")
            && frames
                .get(1)
                .is_some_and(|(command, ..)| *command == "include");
        let inside = || {
            frames
                .iter()
                .find(|(_, file, _)| !is_path(file))
                .filter(|_| is_included)
        };
        let (_, own_file, line) = finding.or_else(inside)?;
        let place = Place {
            file: (*own_file).clone(),
            line: *line,
        };
        Some((
            format!("{command}() in {}", file.rsplit('/').next()?),
            place,
        ))
    }
}

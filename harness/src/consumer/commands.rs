//! What reaches the compiler and the linker for each program, as CMake's file API tells it.

use crate::platform::slashed;
use crate::project::file_api::{CMAKE_FILES, CODEMODEL, Replies};
use serde_json::Value;
use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Commands {
    pub includes: Vec<PathBuf>,
    pub definitions: BTreeSet<String>,
    pub compile_flags: BTreeSet<String>,
    pub link_flags: BTreeSet<String>,
    /// Those that the package adds.
    pub sources: Vec<PathBuf>,
}

fn replies(build: &Path) -> Option<Replies> {
    Replies::open(build).ok()?
}

/// The files that the last configure read, other than the consumer's and CMake's own.
pub(super) fn loaded_files(build: &Path) -> BTreeSet<PathBuf> {
    let reply = replies(build).and_then(|it| it.to(CMAKE_FILES).ok());
    let reply: Value = reply.unwrap_or_default();
    let inputs =
        items(&reply["inputs"]).filter(|it| it["isExternal"] == true && it["isCMake"] != true);
    inputs
        .filter_map(|it| it["path"].as_str())
        .map(PathBuf::from)
        .collect()
}

/// The commands of each target, by its name. Empty before CMake 3.14.
pub(super) fn read(build: &Path, build_type: Option<&str>) -> HashMap<String, Commands> {
    let Some(replies) = replies(build) else {
        return HashMap::new();
    };
    let model: Value = replies.to(CODEMODEL).unwrap_or_default();
    let chosen = items(&model["configurations"]).find(|it| it["name"].as_str() == build_type);
    let targets = items(&chosen.unwrap_or(&model["configurations"][0])["targets"]);
    let read = |target: &Value| {
        let commands = Commands::of(&replies.file(target["jsonFile"].as_str()?).ok()?, build);
        Some((target["name"].as_str()?.to_owned(), commands))
    };
    targets.filter_map(read).collect()
}

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

fn texts<'a>(list: &'a Value, key: &'a str) -> impl Iterator<Item = &'a str> {
    items(list).filter_map(move |item| item[key].as_str())
}

/// Without the flags that come from the consumer's own build type and policies, and that no header can see.
fn flags(fragments: &Value) -> BTreeSet<String> {
    let split = |text: &str| match cfg!(windows) {
        true => shlex::split(&text.replace('\\', "/")),
        false => shlex::split(text),
    };
    let flags = texts(fragments, "fragment").filter_map(split).flatten();
    let is_consumers =
        |flag: &str| matches!(flag, "-g" | "-rdynamic" | "-Winvalid-pch") || flag.starts_with("-O");
    flags.filter(|flag| !is_consumers(flag)).collect()
}

impl Commands {
    fn of(target: &Value, build: &Path) -> Self {
        let group = &target["compileGroups"][0];
        let headers = texts(&group["precompileHeaders"], "header");
        let sources = texts(&target["sources"], "path")
            .chain(headers)
            .map(PathBuf::from);
        // A library in the build directory is spelt relative to it.
        let absolute = |flag: String| match build.join(&flag) {
            file if file.is_file() => slashed(&file),
            _ => flag,
        };
        Self {
            includes: Vec::from_iter(texts(&group["includes"], "path").map(PathBuf::from)),
            definitions: (texts(&group["defines"], "define").map(str::to_owned)).collect(),
            compile_flags: flags(&group["compileCommandFragments"]),
            link_flags: flags(&target["link"]["commandFragments"])
                .into_iter()
                .filter(|flag| flag != "-DNDEBUG")
                .map(absolute)
                .collect(),
            sources: sources.filter(|path| path.is_absolute()).collect(),
        }
    }
}

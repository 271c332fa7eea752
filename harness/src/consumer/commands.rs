//! What reaches the compiler and the linker for each program, as CMake's file API tells it.

use crate::platform::slashed;
use crate::project::source;
use serde_json::Value;
use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};

/// The files that ask for it, in a build directory.
pub(super) const QUERIES: [&str; 2] = [
    ".cmake/api/v1/query/codemodel-v2",
    ".cmake/api/v1/query/cmakeFiles-v1",
];
const REPLIES: &str = ".cmake/api/v1/reply";

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Commands {
    pub includes: Vec<PathBuf>,
    pub definitions: BTreeSet<String>,
    pub compile_flags: BTreeSet<String>,
    pub link_flags: BTreeSet<String>,
    /// Those that the package adds.
    pub sources: Vec<PathBuf>,
}

fn load(build: &Path, name: &Value) -> Option<Value> {
    serde_json::from_str(&source::read(&build.join(REPLIES).join(name.as_str()?))).ok()
}

/// Empty before CMake 3.14.
fn reply(build: &Path, query: &str) -> Value {
    let names = build
        .join(REPLIES)
        .read_dir()
        .into_iter()
        .flatten()
        .flatten();
    let names = names.filter_map(|entry| entry.file_name().into_string().ok());
    let index = load(
        build,
        &names.filter(|it| it.starts_with("index-")).max().into(),
    );
    index
        .and_then(|it| load(build, &it["reply"][query]["jsonFile"]))
        .unwrap_or_default()
}

/// The files that the last configure read, other than the consumer's and CMake's own.
pub(super) fn loaded_files(build: &Path) -> BTreeSet<PathBuf> {
    let reply = reply(build, "cmakeFiles-v1");
    let inputs =
        items(&reply["inputs"]).filter(|it| it["isExternal"] == true && it["isCMake"] != true);
    inputs
        .filter_map(|it| it["path"].as_str())
        .map(PathBuf::from)
        .collect()
}

/// The commands of each target, by its name.
pub(super) fn read(build: &Path, build_type: Option<&str>) -> HashMap<String, Commands> {
    let model = reply(build, "codemodel-v2");
    let chosen = items(&model["configurations"]).find(|it| it["name"].as_str() == build_type);
    let targets = items(&chosen.unwrap_or(&model["configurations"][0])["targets"]);
    let read = |target: &Value| {
        let commands = Commands::of(&load(build, &target["jsonFile"])?, build);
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

//! The replies of CMake's file API, as far as they are read.

use super::source;
use crate::error::{Error, Result};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use std::path::Path;

#[derive(Deserialize)]
pub(super) struct Codemodel {
    pub configurations: Vec<Configuration>,
}

#[derive(Deserialize)]
pub(super) struct Configuration {
    pub name: String,
    pub targets: Vec<Reference>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Reference {
    pub json_file: String,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Target {
    pub name: String,
    #[serde(rename = "type")]
    pub kind: String,
    pub sources: Vec<Entry>,
    pub compile_groups: Vec<CompileGroup>,
    #[serde(alias = "archive")]
    pub link: Link,
    pub artifacts: Vec<Entry>,
    pub backtrace_graph: Graph,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct CompileGroup {
    pub language: String,
    pub compile_command_fragments: Vec<Entry>,
    pub includes: Vec<Entry>,
    pub frameworks: Vec<Entry>,
    pub defines: Vec<Entry>,
    pub source_indexes: Vec<usize>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Link {
    pub language: String,
    pub command_fragments: Vec<Entry>,
}

/// A source, a directory, a definition or a piece of a command line.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Entry {
    #[serde(alias = "path", alias = "define", alias = "fragment", alias = "header")]
    pub text: String,
    pub role: String,
    pub is_system: bool,
    pub compile_group_index: Option<usize>,
    pub backtrace: Option<usize>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Graph {
    pub nodes: Vec<Node>,
    pub commands: Vec<String>,
    pub files: Vec<String>,
}

#[derive(Deserialize)]
pub(super) struct Node {
    pub file: usize,
    pub line: Option<usize>,
    pub command: Option<usize>,
    pub parent: Option<usize>,
}

pub(super) fn reply<T: DeserializeOwned>(directory: &Path, name: &str) -> Result<T> {
    let path = directory.join(name);
    // A byte that is not UTF-8 is spelt with a backslash, which JSON wants doubled.
    serde_json::from_str(&source::read(&path).replace("\\x{", "\\\\x{")).map_err(|error| {
        Error::new(format!(
            "cannot read this reply of CMake's file API: {error}"
        ))
        .in_file(&path)
    })
}

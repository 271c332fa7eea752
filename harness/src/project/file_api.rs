//! The replies of CMake's file API, as far as they are read.

use super::source;
use crate::error::{Error, Result};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::Value;
use std::path::{Path, PathBuf};

const API: &str = ".cmake/api/v1";
const CLIENT: &str = "client-cmconform";
pub(crate) const CODEMODEL: &str = "codemodel-v2";
pub(crate) const CMAKE_FILES: &str = "cmakeFiles-v1";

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
    #[serde(alias = "path", alias = "define", alias = "fragment")]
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

/// The files that ask for the replies, in a build directory.
pub(super) fn queries(build: &Path) -> [PathBuf; 2] {
    [CODEMODEL, CMAKE_FILES].map(|name| build.join(API).join("query").join(CLIENT).join(name))
}

/// The latest replies in a build directory.
pub(crate) struct Replies {
    directory: PathBuf,
    index: Value,
}

impl Replies {
    /// `None` if nothing was generated, or before CMake 3.14.
    pub fn open(build: &Path) -> Result<Option<Self>> {
        let directory = build.join(API).join("reply");
        let names = directory.read_dir().into_iter().flatten().flatten();
        let names = names.map(|entry| entry.file_name().to_string_lossy().into_owned());
        let Some(name) = names.filter(|name| name.starts_with("index-")).max() else {
            return Ok(None);
        };
        let index = parse(&directory.join(name))?;
        Ok(Some(Self { directory, index }))
    }

    pub fn to<T: DeserializeOwned>(&self, query: &str) -> Result<T> {
        let name = self.index["reply"][CLIENT][query]["jsonFile"].as_str();
        self.file(name.unwrap_or_default())
    }

    /// A file that another reply names.
    pub fn file<T: DeserializeOwned>(&self, name: &str) -> Result<T> {
        parse(&self.directory.join(name))
    }
}

fn parse<T: DeserializeOwned>(path: &Path) -> Result<T> {
    // A byte that is not UTF-8 is spelt with a backslash, which JSON wants doubled.
    serde_json::from_str(&source::read(path).replace("\\x{", "\\\\x{")).map_err(|error| {
        Error::new(format!(
            "cannot read this reply of CMake's file API: {error}"
        ))
        .in_file(path)
    })
}

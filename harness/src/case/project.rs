//! The real project that a case names, and how it is configured.

use super::outside::resolve;
use super::{Case, schema};
use crate::error::{Error, IoContext, Result};
use crate::platform::{logical_path, slashed, words};
use crate::yaml::{Checked, Fields, Node};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// What a matrix row's label says of a preset that was named on the command line.
pub(crate) const PRESET_ROW: &str = "preset=";

words! {
    /// How much a lock holds.
    #[derive(Default)]
    Pin {
        #[default]
        Everything = "everything",
        /// What is found, and its version.
        Versions = "versions",
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct ProjectSpec {
    pub written: String,
    /// Absolute, with its symlinks kept, since `..` in the project's code starts from that spelling.
    pub directory: PathBuf,
    /// The directory of the case's file. Without one, CMake runs in the current directory.
    pub case_directory: Option<PathBuf>,
    pub preset: Option<String>,
    pub arguments: Vec<String>,
    /// Names and globs of what is not compared.
    pub ignore: Vec<String>,
    /// Environment variables by which a lock spells paths.
    pub roots: Vec<String>,
    pub pin: Pin,
    pub variation: Variation,
}

/// What one run does differently: a side of a comparison, or an experiment. No case file holds it.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Variation {
    pub arguments: Vec<String>,
    /// `None` unsets a variable.
    pub environment: Vec<(String, Option<String>)>,
    /// The git revision to take the sources from.
    pub revision: Option<String>,
    /// The version to put into `cmake_minimum_required`.
    pub minimum: Option<String>,
    pub insertions: Vec<Insertion>,
    /// Another release's find modules, to be used in place of CMake's own.
    pub modules: Vec<PathBuf>,
    /// The package or variable at whose lookups everything in sight is recorded.
    pub focus: Option<String>,
    /// Files to put into the build directory first, by their paths in it.
    pub seed: Arc<Vec<(String, String)>>,
}

/// Code that goes before a line of one of the project's files.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Insertion {
    pub file: String,
    pub line: usize,
    pub code: String,
}

impl ProjectSpec {
    /// `path` is the project's directory or its `CMakeLists.txt`, as the user typed it.
    pub fn named(path: &Path) -> Result<Self> {
        let is_lists = path.ends_with("CMakeLists.txt") && path.is_file();
        let written = match path.parent().filter(|_| is_lists) {
            Some(parent) if parent.as_os_str().is_empty() => Path::new("."),
            parent => parent.unwrap_or(path),
        };
        let directory = logical_path(written).cannot("open the project", path)?;
        std::fs::File::open(directory.join("CMakeLists.txt")).map_err(|error| {
            Error::new(format!("cannot read its CMakeLists.txt: {error}"))
                .in_file(path)
                .fix("name the project's top source directory")
        })?;
        Ok(Self {
            written: slashed(written),
            directory,
            ..Self::default()
        })
    }

    /// `base` holds the case's file.
    pub(super) fn read(fields: &Fields<'_>, base: &Path) -> Checked<Option<Self>> {
        let Some(node) = fields.get("project") else {
            let stray = (schema::OF_PROJECT.iter()).find_map(|key| Some((key, fields.get(key)?)));
            return stray.map_or(Ok(None), |(key, node)| {
                Err(node
                    .flaw(format!("`{key}` is for a case with `project`"))
                    .fix("take it out"))
            });
        };
        let (written, real) = (node.text()?.to_owned(), resolve(node, base, "`project`")?);
        if !real.join("CMakeLists.txt").is_file() {
            return Err(node
                .flaw(format!("`{written}` holds no CMakeLists.txt"))
                .fix("name the project's top source directory"));
        }
        Ok(Some(Self {
            directory: logical_path(&base.join(&written)).unwrap_or(real),
            written,
            case_directory: logical_path(&base.join(".")).ok(),
            preset: fields.text("preset")?,
            arguments: fields.read("arguments", Node::texts)?,
            ignore: fields.read("ignore", Node::texts)?,
            roots: fields.read("roots", Node::texts)?,
            pin: fields.read("pin", Node::word)?,
            variation: Variation::default(),
        }))
    }

    /// Its directory as the user would type it here.
    pub fn shown_directory(&self) -> String {
        let here = logical_path(Path::new(".")).unwrap_or_default();
        match (&self.case_directory, self.directory.strip_prefix(here)) {
            (None, _) => self.written.clone(),
            (_, Ok(below)) if below.as_os_str().is_empty() => ".".to_owned(),
            (_, below) => slashed(below.unwrap_or(&self.directory)),
        }
    }

    /// Where CMake is started, and so what a relative path among its arguments refers to.
    pub fn working_directory(&self) -> &Path {
        match self.case_directory {
            Some(_) => &self.directory,
            None => Path::new("."),
        }
    }
}

impl Case {
    /// What `--project` is short for.
    pub fn of_project(project: ProjectSpec) -> Self {
        Self {
            title: format!("The project in {}", project.written),
            project: Some(project),
            ..Self::default()
        }
    }

    /// A copy whose project, if it has one, is changed.
    pub fn with_project(&self, change: impl FnOnce(&mut ProjectSpec)) -> Self {
        let mut case = self.clone();
        case.project.as_mut().map(change);
        case
    }

    /// The row of a lock for another preset than the case's own.
    pub fn with_preset(&self, preset: &str) -> Self {
        let is_other = |project: &ProjectSpec| project.preset.as_deref() != Some(preset);
        let mut case = self.with_project(|project| project.preset = Some(preset.to_owned()));
        if self.project.as_ref().is_some_and(is_other) {
            let comma = if self.row.is_empty() { "" } else { ", " };
            case.row = format!("{}{comma}{PRESET_ROW}{preset}", self.row);
        }
        case
    }
}

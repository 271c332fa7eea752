//! Records the lookups of a real project while a subject configures it, and says which of them differ between two runs.

mod answer;
mod assemble;
mod causes;
mod changes;
mod expression;
mod launch;
mod likeness;
pub(crate) mod lock;
mod log;
mod reading;
mod recorder;
mod registry;
pub(crate) mod source;

use crate::case::Command;
use crate::error::{Error, IoContext, Result};
use crate::releases::Version;
pub(crate) use answer::{Answer, Aspect, Status, is_path};
pub(crate) use causes::Cause;
pub(crate) use changes::{Change, Comparison, Weight};
pub(crate) use launch::{Limits, Scratch};
pub(crate) use likeness::Delta;
pub(crate) use reading::Ending;
pub(crate) use recorder::quotable;
pub(crate) use registry::RegistryGuard;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// The first release on which nothing is left out.
pub(crate) const FULLY_RECORDED_FROM: (u32, u32) = (3, 16);

/// A directory with a `CMakeLists.txt`, and how its user configures it.
#[derive(Clone, Debug)]
pub(crate) struct Project {
    /// Absolute, with links resolved.
    pub source: PathBuf,
    pub preset: Option<String>,
    pub arguments: Vec<String>,
    /// The package or variable at whose lookups everything in sight is recorded.
    pub focus: Option<String>,
    lists: String,
}

impl Project {
    /// `path` is the directory or its `CMakeLists.txt`.
    pub fn open(path: &Path) -> Result<Self> {
        let real = crate::platform::real_path(path).cannot("open the project", path)?;
        let source = match real.parent() {
            Some(directory) if real.ends_with("CMakeLists.txt") => directory.to_owned(),
            _ => real,
        };
        let lists = std::fs::read(source.join("CMakeLists.txt")).map_err(|error| {
            Error::new(format!("cannot read its CMakeLists.txt: {error}"))
                .in_file(path)
                .fix("name the project's top source directory")
        })?;
        Ok(Self {
            source,
            preset: None,
            arguments: Vec::new(),
            focus: None,
            lists: String::from_utf8_lossy(&lists).into_owned(),
        })
    }

    /// The oldest release that its `cmake_minimum_required` admits, where that is written out.
    pub fn minimum(&self) -> Option<Version> {
        self.policy_versions()?.split("...").next()?.parse().ok()
    }

    /// The version or range in its `cmake_minimum_required`, where that is written out.
    pub fn policy_versions(&self) -> Option<String> {
        let call = source::calls(&self.lists).find(|call| call.name == "cmake_minimum_required")?;
        let text = call.words().nth(1)?;
        text.split("...")
            .all(|part| part.parse::<Version>().is_ok())
            .then(|| text.to_owned())
    }
}

/// What one configure of a project looked for and found.
///
/// Paths in the project, its build directory and CMake's own start with `$SOURCE`, `$BUILD` and `$CMAKE_ROOT`.
#[derive(Clone, Debug)]
pub(crate) struct Recording {
    pub release: Version,
    /// What `$SOURCE` stands for.
    pub source: PathBuf,
    /// In the order in which they began.
    pub lookups: Vec<Lookup>,
    pub stop: Option<Stop>,
    /// What the compilers search without being told.
    pub implicit_includes: BTreeSet<String>,
    /// What the user should know of how it was recorded.
    pub remarks: Vec<String>,
    pub duration: Duration,
}

impl Recording {
    fn empty(release: &Version, source: &Path) -> Self {
        Self {
            release: release.clone(),
            source: source.to_owned(),
            lookups: Vec::new(),
            stop: None,
            implicit_includes: BTreeSet::new(),
            remarks: Vec::new(),
            duration: Duration::ZERO,
        }
    }
}

/// Why a configure did not succeed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Stop {
    /// With each of CMake's errors, and the place in the project that led to the first.
    Failed(Vec<String>, Option<Place>),
    Crashed(String),
    TimedOut(Duration),
}

impl Stop {
    /// The first error, or what happened in its place.
    pub fn text(&self) -> String {
        match self {
            Self::Failed(errors, _) => errors.first().cloned().unwrap_or_default(),
            Self::Crashed(cause) => format!("CMake crashed: {cause}"),
            Self::TimedOut(limit) => {
                format!("CMake passed the time limit of {} s", limit.as_secs())
            }
        }
    }
}

/// One call of a find command. What CMake's own find modules look for is part of the call that ran them.
#[derive(Clone, Debug)]
pub(crate) struct Lookup {
    pub command: Command,
    /// The package, or the variable that gets the result.
    pub name: String,
    /// Where the call is written.
    pub site: Place,
    /// The nearest line of the project that led to it, which is `site` if that is in the project.
    pub place: Place,
    /// As it is written.
    pub call: String,
    /// The number of the `find_package` that it is part of.
    pub parent: Option<usize>,
    /// Whether it is up to CMake's own modules that it is made.
    pub is_indirect: bool,
    pub answer: Answer,
    pub clues: Clues,
}

impl Lookup {
    pub fn label(&self) -> String {
        format!("{}({})", self.command, self.name)
    }
}

/// What explains an answer, and is no part of it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Clues {
    /// Expanded. `find_package` does not tell them.
    pub arguments: String,
    /// Those that are `NEW`, of the few that are asked about.
    pub policies: BTreeSet<String>,
    /// `<Pkg>_ROOT` and `<PKG>_ROOT`, from variables and the environment.
    pub roots: BTreeMap<String, Vec<String>>,
    /// Each config file that was weighed, with its version.
    pub considered: Vec<(String, String)>,
    /// Only for the project's `focus`.
    pub sight: Sight,
}

/// Everything that a lookup can see.
#[derive(Clone, Debug, Default)]
pub(crate) struct Sight {
    pub variables: BTreeMap<String, String>,
    pub environment: BTreeMap<String, String>,
    pub languages: Vec<String>,
}

/// A line of a file, which is relative to the project if it is in it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Place {
    pub file: String,
    pub line: usize,
}

impl Place {
    pub fn top() -> Self {
        Self {
            file: "CMakeLists.txt".to_owned(),
            line: 1,
        }
    }

    pub fn is_in_project(&self) -> bool {
        !self.file.starts_with(['$', '/']) && Path::new(&self.file).is_relative()
    }

    fn is_bundled(&self) -> bool {
        answer::is_bundled(&self.file)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}

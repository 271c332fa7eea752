//! One call that looks for something, and where it was made.

use super::{Answer, is_bundled};
use crate::case::Command;
use crate::platform::words;
use crate::yaml::Word;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::ops::Range;
use std::path::Path;

words! {
    /// Who answered a lookup.
    #[derive(Default)]
    Kind {
        #[default]
        Package = "find_package",
        File = "find_file",
        Path = "find_path",
        Library = "find_library",
        Program = "find_program",
        /// Also `pkg_search_module`.
        PkgConfig = "pkg_check_modules",
        NativePkgConfig = "cmake_pkg_config",
        /// A dependency provider, in the place of `find_package`.
        Provider = "provider",
        Fetch = "FetchContent",
    }
}

impl Kind {
    /// The find command that it is, or is most like.
    pub fn command(self) -> Command {
        Command::from_word(self.word()).unwrap_or(Command::Package)
    }

    /// Whether its answer is one file or directory.
    pub fn is_search(self) -> bool {
        self.command() != Command::Package
    }

    pub fn is_pkg_config(self) -> bool {
        matches!(self, Self::PkgConfig | Self::NativePkgConfig)
    }
}

/// What CMake's own find modules look for is part of the lookup that ran them.
#[derive(Clone, Debug)]
pub(crate) struct Lookup {
    pub kind: Kind,
    pub command: Command,
    /// The package, or the variable that gets the result.
    pub name: String,
    /// Where the call is written.
    pub site: Place,
    /// The nearest line of the project that led to it, which is `site` if that is in the project.
    pub place: Place,
    /// As it is written at `site`.
    pub call: String,
    /// The project's own call and its text, outside any wrapper that only passes the name on.
    pub origin: (Place, String),
    /// The number of the lookup that it is part of.
    pub parent: Option<usize>,
    /// Whether it is up to CMake's own modules that it is made.
    pub is_indirect: bool,
    pub answer: Answer,
    pub clues: Clues,
    /// The numbers of the recorder's events from its start to its end.
    pub(super) events: Range<usize>,
}

impl Lookup {
    pub fn label(&self) -> String {
        format!("{}({})", self.kind, self.name)
    }
}

/// What explains an answer, and is no part of it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Clues {
    /// Expanded. `find_package` does not tell them.
    pub arguments: String,
    /// Those that are `NEW`, of the few that are asked about.
    pub policies: BTreeSet<String>,
    /// The policies that CMake warned of as unset, each with its title.
    pub unset_policies: BTreeMap<String, String>,
    /// The settings that steer lookups and have a value, unless it is part of another lookup.
    pub settings: Vec<(Setting, String)>,
    /// Each config file that was weighed, with its version.
    pub considered: Vec<(String, String)>,
    /// Only for the project's `focus`.
    pub sight: Sight,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Setting {
    Variable(String),
    Environment(String),
}

/// Everything that a lookup can see.
#[derive(Clone, Debug, Default)]
pub(crate) struct Sight {
    pub variables: BTreeMap<String, String>,
    pub environment: BTreeMap<String, String>,
    pub languages: Vec<String>,
}

/// A line of a file, which is relative to the project if it is in it.
#[derive(Clone, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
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

    pub(super) fn is_bundled(&self) -> bool {
        is_bundled(&self.file)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}

//! What a lookup came to.

use super::Kind;
use crate::platform::words;
use std::collections::{BTreeMap, BTreeSet};

/// The usual variables of a package, after `<Pkg>_` or `<PKG>_`. They tell its version and where it lies.
pub(super) const RESULT_ENDINGS: [&str; 9] = [
    "VERSION",
    "VERSION_STRING",
    "LIBRARY",
    "LIBRARIES",
    "LIBS",
    "INCLUDE_DIR",
    "INCLUDE_DIRS",
    "EXECUTABLE",
    "DEFINITIONS",
];

pub(super) const USAGE_PROPERTIES: [(&str, Aspect); 8] = [
    ("INTERFACE_INCLUDE_DIRECTORIES", Aspect::Includes),
    ("INTERFACE_COMPILE_DEFINITIONS", Aspect::Defines),
    ("INTERFACE_COMPILE_OPTIONS", Aspect::CompileOptions),
    ("INTERFACE_COMPILE_FEATURES", Aspect::Features),
    ("INTERFACE_SOURCES", Aspect::Sources),
    ("INTERFACE_LINK_LIBRARIES", Aspect::Links),
    ("INTERFACE_LINK_OPTIONS", Aspect::LinkOptions),
    ("INTERFACE_LINK_DIRECTORIES", Aspect::LinkDirectories),
];

words! {
    /// A part of what an imported target hands on, or of what a build takes.
    Aspect {
        Files = "file",
        Includes = "includes",
        Defines = "defines",
        CompileOptions = "compile-options",
        Features = "features",
        Sources = "sources",
        Links = "links",
        LinkOptions = "link-options",
        LinkDirectories = "link-directories",
        SystemIncludes = "system-includes",
        /// What custom commands, tests and install scripts run.
        Programs = "programs",
        Installs = "installs",
        /// The lines of a configured file.
        Text = "text",
        Targets = "targets",
        /// The flags that only some of a target's sources get, each with those sources.
        SourceFlags = "flags-of-single-sources",
        RunPaths = "run-paths",
        /// The compilers, with their launchers and fixed arguments.
        Tools = "tools",
        /// The files that custom commands name.
        Inputs = "command-inputs",
        /// The options and other paths that custom commands name.
        Arguments = "command-arguments",
    }
}

impl Aspect {
    /// Whether a lock holds what dependencies bring into it. The others repeat an aspect, or tell of the machine.
    pub(super) fn can_be_brought(self) -> bool {
        use Aspect::{Arguments, Files, RunPaths, SourceFlags, SystemIncludes, Targets, Tools};
        !matches!(
            self,
            Files | SystemIncludes | Targets | SourceFlags | RunPaths | Tools | Arguments
        )
    }

    pub(super) fn of_property(property: &str) -> Self {
        match USAGE_PROPERTIES.iter().find(|(name, _)| *name == property) {
            Some((_, aspect)) => *aspect,
            None if property.starts_with("IMPORTED_LINK_INTERFACE") => Self::Links,
            None => Self::Files,
        }
    }
}

/// An imported target's files, and what it hands to those that link it.
pub(crate) type Usage = BTreeMap<Aspect, Vec<String>>;

words! {
    #[derive(Default)]
    Status {
        Found = "found",
        Missing = "not found",
        /// An error ended it.
        #[default]
        Unfinished = "an error",
    }
}

impl Status {
    pub(super) fn of(is_found: bool) -> Self {
        if is_found { Self::Found } else { Self::Missing }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Answer {
    pub status: Status,
    /// Whether it is `Missing` only because its module sets no `<Name>_FOUND` at all.
    pub is_silent: bool,
    pub config: Option<String>,
    pub module: Option<String>,
    /// A module may spell one version in several ways.
    pub versions: Vec<String>,
    /// The variables that hold the result, with their items.
    pub variables: BTreeMap<String, Vec<String>>,
    /// Whether each component that was asked for is there, if the package says.
    pub components: BTreeMap<String, bool>,
    pub targets: BTreeMap<String, Usage>,
    /// Whether each target of its namespace is defined, if the project has an `if(TARGET …)` for it.
    pub tested_targets: BTreeMap<String, bool>,
    /// What CMake's own modules looked for on the way, and which more of them ran.
    pub searches: Vec<Search>,
    pub inner_modules: BTreeSet<String>,
    /// The files that pkg-config read, each with its version if there are several.
    pub pc_files: Vec<(String, String)>,
    /// What it added to `CMAKE_<LANG>_FLAGS` and the linker's flags.
    pub flags: Vec<String>,
    /// The other variables that it changed and that control the build, with their new values.
    pub settings: BTreeMap<String, String>,
    /// The variables of it that the project read, with their values.
    pub reads: BTreeMap<String, String>,
}

/// A lookup that one of CMake's own modules makes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Search {
    pub kind: Kind,
    pub name: String,
    pub arguments: String,
    pub result: Option<String>,
}

impl Answer {
    /// The answer of `find_file`, `find_path`, `find_library` or `find_program`.
    pub(super) fn of_search(variable: &str, value: &str) -> Self {
        let is_found = !value.is_empty() && !value.ends_with("NOTFOUND");
        Self {
            status: Status::of(is_found),
            variables: is_found
                .then(|| (variable.to_owned(), vec![value.to_owned()]))
                .into_iter()
                .collect(),
            ..Self::default()
        }
    }

    pub fn is_from_bundled_module(&self) -> bool {
        self.module.as_deref().is_some_and(is_bundled)
    }

    /// The config file, then the files of the targets, then the paths in the variables.
    pub fn paths(&self) -> impl Iterator<Item = &String> {
        let of_targets = self
            .targets
            .values()
            .filter_map(|usage| usage.get(&Aspect::Files));
        let items = of_targets.chain(self.variables.values()).flatten();
        self.config.iter().chain(items.filter(|item| is_path(item)))
    }

    /// The file that tells best which copy it is.
    pub fn location(&self) -> Option<&String> {
        let searched = self
            .searches
            .iter()
            .filter_map(|it| Some((&it.name, it.result.as_ref()?)));
        let variables = self
            .variables
            .iter()
            .filter_map(|(name, items)| Some((name, items.first()?)));
        let mut own = variables.chain(searched);
        let own = own.find(|(name, item)| !name.contains("INCLUDE") && is_path(item));
        let pc_file = self.pc_files.first().map(|(file, _)| file);
        (self.config.as_ref().or(pc_file).or(own.map(|it| it.1))).or(self.paths().next())
    }
}

/// Whether a file is CMake's own. An experiment puts another release's modules into the sandbox.
pub(crate) fn is_bundled(path: &str) -> bool {
    path.starts_with("$CMAKE_ROOT/") || path.starts_with("$SANDBOX/modules/")
}

pub(crate) fn is_path(item: &str) -> bool {
    matches!(
        item.as_bytes(),
        [b'/', ..] | [_, b':', b'/', ..] | [b'$', b'A'..=b'Z', ..]
    )
}

/// As `if` sees a constant.
pub(crate) fn is_true(value: &str) -> bool {
    let value = value.to_ascii_uppercase();
    !matches!(
        value.as_str(),
        "" | "0" | "OFF" | "NO" | "FALSE" | "N" | "IGNORE"
    ) && !value.ends_with("NOTFOUND")
}

use std::ffi::OsStr;

use crate::lang::Outcome;
use crate::text;

/// Which find command a [`Query`] runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Package,
    Library,
    File,
    Path,
    Program,
}

impl Kind {
    pub(crate) fn command(self) -> &'static str {
        match self {
            Self::Package => "find_package",
            Self::Library => "find_library",
            Self::File => "find_file",
            Self::Path => "find_path",
            Self::Program => "find_program",
        }
    }
}

/// What to look for: one call of a find command.
///
/// ```
/// use cmfind::Query;
///
/// let qt = Query::package("Qt6").version("6.2").components(["Widgets"]);
/// let zlib = Query::library("z").arguments(["HINTS", "/opt/zlib/lib"]);
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Query {
    pub(crate) kind: Kind,
    pub(crate) name: String,
    version: Option<String>,
    components: Vec<String>,
    rest: Vec<String>,
    pub(crate) targets: Vec<String>,
}

impl Query {
    pub(crate) fn new(kind: Kind, name: impl AsRef<OsStr>) -> Self {
        Self {
            kind,
            name: text::from_os(name),
            version: None,
            components: Vec::new(),
            rest: Vec::new(),
            targets: Vec::new(),
        }
    }

    /// `find_package`: a package, by its config file or a find module.
    pub fn package(name: impl AsRef<OsStr>) -> Self {
        Self::new(Kind::Package, name)
    }

    /// `find_library`: a library, by its name without prefix and suffix.
    pub fn library(name: impl AsRef<OsStr>) -> Self {
        Self::new(Kind::Library, name)
    }

    /// `find_file`: a header or other file.
    pub fn file(name: impl AsRef<OsStr>) -> Self {
        Self::new(Kind::File, name)
    }

    /// `find_path`: the directory that holds a file.
    pub fn path(name: impl AsRef<OsStr>) -> Self {
        Self::new(Kind::Path, name)
    }

    /// `find_program`: a program.
    pub fn program(name: impl AsRef<OsStr>) -> Self {
        Self::new(Kind::Program, name)
    }

    /// For a package: a version such as `9`, or a range such as `9...<11`.
    pub fn version(mut self, version: &str) -> Self {
        self.version = Some(text::from_os(version));
        self
    }

    /// For a package: components that it must have.
    pub fn components(mut self, names: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Self {
        self.components.extend(names.into_iter().map(text::from_os));
        self
    }

    /// For a package: an imported target that [`Answer::usage`](crate::Answer::usage) is for.
    /// Call it again for more targets.
    pub fn target(mut self, name: &str) -> Self {
        self.targets.push(text::from_os(name));
        self
    }

    /// More arguments for the command, as in CMake. They follow the name and the version.
    pub fn arguments(mut self, arguments: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Self {
        self.rest.extend(arguments.into_iter().map(text::from_os));
        self
    }

    /// The components, whichever way they were given. Keywords among them match no target.
    pub(super) fn all_components(&self) -> Vec<String> {
        let starts_list = |word: &&String| {
            matches!(
                word.as_str(),
                "COMPONENTS" | "OPTIONAL_COMPONENTS" | "REQUIRED"
            )
        };
        let listed = self.rest.iter().skip_while(|word| !starts_list(word));
        let ends_list = |word: &&String| {
            matches!(
                word.as_str(),
                "NAMES" | "CONFIGS" | "HINTS" | "PATHS" | "PATH_SUFFIXES"
            )
        };
        listed
            .take_while(|word| !ends_list(word))
            .chain(&self.components)
            .cloned()
            .collect()
    }

    /// The command's arguments, without a result variable. `REQUIRED` is taken out, because an
    /// answer of "not found" must stay apart from an error.
    pub(super) fn words(&self) -> Outcome<Vec<String>> {
        let is_package = self.kind == Kind::Package;
        if !is_package
            && (self.version.is_some() || !self.components.is_empty() || !self.targets.is_empty())
        {
            return Err(format!(
                "{} takes no version, components or targets.",
                self.kind.command()
            )
            .into());
        }
        let mut words = vec![self.name.clone()];
        words.extend(self.version.clone());
        for word in &self.rest {
            match word.as_str() {
                "REQUIRED" if is_package => words.push("COMPONENTS".to_owned()),
                "REQUIRED" => {}
                _ => words.push(word.clone()),
            }
        }
        if !self.components.is_empty() {
            words.push("COMPONENTS".to_owned());
            words.extend_from_slice(&self.components);
        }
        Ok(words)
    }
}

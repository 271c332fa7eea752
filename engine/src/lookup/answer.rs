use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{Error, Flaw, Usage, cargo};
use crate::diagnostic::Diagnostic;
use crate::explain::Search;
use crate::host::Host;
use crate::session::query::{Found, ImportedTarget};
use crate::text::Text;

/// An imported target that a package defined.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Target {
    /// Such as `fmt::fmt`.
    pub name: String,
    /// CMake's `TYPE`, such as `SHARED_LIBRARY` or `EXECUTABLE`.
    pub kind: String,
    /// The properties as they were set, with generator expressions still in them.
    pub properties: BTreeMap<String, String>,
}

/// What one call of a lookup found.
#[derive(Clone, Debug)]
pub(crate) struct Part {
    #[cfg(feature = "cli")]
    pub(crate) name: String,
    pub(crate) is_found: bool,
    pub(crate) path: Option<PathBuf>,
    pub(crate) version: Option<String>,
}

/// What a lookup found, or that it found nothing.
#[derive(Clone, Debug)]
pub struct Answer {
    pub(crate) parts: Vec<Part>,
    variables: BTreeMap<String, String>,
    targets: Vec<Target>,
    usage: Result<Usage, Error>,
    linking: cargo::Setting,
    flaws: Vec<Flaw>,
    searches: Vec<Search>,
    diagnostics: Vec<Diagnostic>,
    output: String,
    files_read: Vec<PathBuf>,
    environment_read: Vec<String>,
}

fn in_unicode(map: &BTreeMap<Text, Text>) -> BTreeMap<String, String> {
    map.iter()
        .map(|(name, value)| (name.to_unicode(), value.to_unicode()))
        .collect()
}

impl Answer {
    pub(super) fn new(
        host: &Arc<dyn Host>,
        found: Found,
        searches: Vec<Search>,
        diagnostics: Vec<Diagnostic>,
        output: &[u8],
    ) -> Self {
        let target = |target: &ImportedTarget| Target {
            name: target.name.to_unicode(),
            kind: target.kind.to_owned(),
            properties: in_unicode(&target.properties),
        };
        let parts = found.parts.iter().map(|part| Part {
            #[cfg(feature = "cli")]
            name: part.name.to_unicode(),
            is_found: part.is_found,
            path: part.path.as_ref().map(Text::to_path),
            version: part.version.as_ref().map(Text::to_unicode),
        });
        Self {
            parts: parts.collect(),
            variables: in_unicode(&found.variables),
            targets: found.targets.iter().map(target).collect(),
            usage: found
                .flags
                .as_ref()
                .map(Usage::new)
                .map_err(Error::no_flags),
            linking: cargo::Setting::new(host, found.flags.as_ref().ok()),
            flaws: found.flaws.iter().map(Flaw::new).collect(),
            searches,
            diagnostics,
            output: String::from_utf8_lossy(output).into_owned(),
            files_read: found.files_read.iter().map(Text::to_path).collect(),
            environment_read: found
                .environment_read
                .iter()
                .map(Text::to_unicode)
                .collect(),
        }
    }

    /// Whether the thing was found.
    pub fn is_found(&self) -> bool {
        self.parts.iter().all(|part| part.is_found)
    }

    /// The library, file, directory or program; for a package, its config file if it has one.
    pub fn path(&self) -> Option<&Path> {
        self.parts.first()?.path.as_deref()
    }

    /// The package's version, if it states one.
    pub fn version(&self) -> Option<&str> {
        self.parts.first()?.version.as_deref()
    }

    /// The variables and cache entries that a package set, but for those that start with `_`
    /// or `CMAKE_`.
    pub fn variables(&self) -> &BTreeMap<String, String> {
        &self.variables
    }

    /// The imported targets of a package and of those it depends on, in the order they were made.
    pub fn targets(&self) -> &[Target] {
        &self.targets
    }

    /// What those targets name that is not there. A package is found in spite of these.
    pub fn flaws(&self) -> &[Flaw] {
        &self.flaws
    }

    /// What it takes to compile and link against what was found.
    ///
    /// For a package that is the usage of the targets named with
    /// [`Query::target`](super::Query::target). Without any, it is the first of these that exists:
    /// the targets named after the components, the target named after the package, the package's
    /// only library target, or its `<Name>_INCLUDE_DIRS` and `<Name>_LIBRARIES` variables.
    ///
    /// # Errors
    ///
    /// Nothing was found, no target can be chosen, or a generator expression is wrong.
    pub fn usage(&self) -> Result<&Usage, Error> {
        self.usage.as_ref().map_err(Error::clone)
    }

    /// Every search that ran, nested ones too. Empty without [`Finder::explain`](super::Finder::explain).
    pub fn searches(&self) -> &[Search] {
        &self.searches
    }

    /// The warnings. For a package that was not found, one of them says why.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// The status lines and other text that the CMake code printed.
    pub fn output(&self) -> &str {
        &self.output
    }

    /// The lines that a build script prints to link what was found, and to run again when a file
    /// or environment variable that the lookup read changes.
    ///
    /// The libraries also reach the programs that depend on the crate, with a C++ runtime if they
    /// need one. To that end this fills a directory below `OUT_DIR` with links to them, from which
    /// `cargo run` and `cargo test` load shared libraries too. A flag that cargo does not pass on
    /// to other crates gets a `cargo::warning`.
    ///
    /// # Errors
    ///
    /// As [`Self::usage`], or [`ErrorKind::Link`](crate::ErrorKind::Link).
    pub fn cargo_directives(&self) -> Result<Vec<String>, Error> {
        let cargo::Directives { mut lines, files } = self.linking.directives(self.usage()?)?;
        let files = BTreeSet::from_iter(self.files_read.iter().chain(&files));
        let files =
            (files.iter()).map(|file| format!("cargo::rerun-if-changed={}", file.display()));
        let names = (self.environment_read.iter())
            .map(|name| format!("cargo::rerun-if-env-changed={name}"));
        // A line break would start a directive of the package's choosing.
        lines.extend(
            files
                .chain(names)
                .filter(|line| !line.contains(['\n', '\r'])),
        );
        Ok(lines)
    }
}

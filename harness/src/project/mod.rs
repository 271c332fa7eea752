//! Records what a real project looks up while a subject configures it, and the build that CMake generates.

mod answer;
mod arguments;
mod assemble;
mod build;
pub(crate) mod cache_file;
mod calls;
mod codemodel;
mod commands;
mod configured;
mod controls;
mod expression;
pub(crate) mod file_api;
mod fold;
mod generated;
mod generator;
mod launch;
mod log;
mod lookup;
mod manifest;
mod mirror;
mod mixed;
mod offers;
pub(crate) mod paths;
mod places;
mod presets;
mod reading;
mod reads;
mod recorder;
mod registry;
mod route;
mod scan;
mod seed;
mod snippets;
pub(crate) mod source;
mod stamps;

use crate::case::{ProjectSpec, Variation};
use crate::error::Result;
pub(crate) use crate::process::Limits;
use crate::releases::Version;
pub(crate) use answer::{Answer, Aspect, Status, is_bundled, is_path, is_true};
pub(crate) use build::{Build, Items, Unit};
pub(crate) use generator::common_generator;
pub(crate) use launch::{MOST_OUTPUT, Scratch, own_environment};
pub(crate) use lookup::{Clues, Kind, Lookup, Place, Setting, Sight};
pub(crate) use manifest::{Dependency, Manifest, Topic};
pub(crate) use places::Places;
pub(crate) use recorder::quotable;
pub(crate) use seed::Checks;
pub(crate) use snippets::{BORROW_MODULES, as_argument, ignoring};
pub(crate) use stamps::guarding_sources;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// A directory with a `CMakeLists.txt`, and how it is configured.
#[derive(Clone, Debug)]
pub(crate) struct Project {
    /// Absolute, as the user's shell spells it.
    pub source: PathBuf,
    pub preset: Option<String>,
    pub arguments: Vec<String>,
    pub variation: Variation,
    /// Whether the generated build is read too, and not only the lookups.
    pub reads_build: bool,
    working_directory: PathBuf,
    lists: String,
}

impl Project {
    /// `path` is the directory or its `CMakeLists.txt`.
    pub fn open(path: &Path) -> Result<Self> {
        Ok(Self::of(&ProjectSpec::named(path)?))
    }

    pub fn of(spec: &ProjectSpec) -> Self {
        Self {
            source: spec.directory.clone(),
            preset: spec.preset.clone(),
            arguments: spec.arguments.clone(),
            variation: spec.variation.clone(),
            reads_build: true,
            working_directory: spec.working_directory().to_owned(),
            lists: source::read(&spec.directory.join("CMakeLists.txt")),
        }
    }

    /// The oldest release that its `cmake_minimum_required` admits, where that is written out.
    pub fn minimum(&self) -> Option<Version> {
        self.policy_versions()?.split("...").next()?.parse().ok()
    }

    /// The version or range in its `cmake_minimum_required`, where that is written out.
    pub fn policy_versions(&self) -> Option<String> {
        policy_versions(&self.lists)
    }

    /// The line of its first `project()`.
    pub fn start(&self) -> Place {
        let call = source::calls(&self.lists).find(|call| call.name == "project");
        Place {
            line: call.map_or(1, |call| call.line),
            ..Place::top()
        }
    }

    /// Each `include` of a module by its name.
    pub fn includes(&self) -> Vec<(String, Place)> {
        let is_code = |path: &PathBuf| {
            path.ends_with("CMakeLists.txt") || path.extension().is_some_and(|it| it == "cmake")
        };
        let mut includes = Vec::new();
        for path in scan::files(&self.source).filter(is_code) {
            let file = crate::platform::slashed(path.strip_prefix(&self.source).unwrap_or(&path));
            for call in source::calls(&source::read(&path)).filter(|call| call.name == "include") {
                let place = Place {
                    file: file.clone(),
                    line: call.line,
                };
                includes.extend(call.literal_name().map(|name| (name.to_owned(), place)));
            }
        }
        includes
    }
}

fn policy_versions(lists: &str) -> Option<String> {
    let call = source::calls(lists).find(|call| call.name == "cmake_minimum_required")?;
    let text = call.words().nth(1)?;
    text.split("...")
        .all(|part| part.parse::<Version>().is_ok())
        .then(|| text.to_owned())
}

/// What one configure of a project showed. One that is read from a lock or a record has only its manifest.
///
/// Paths in the project, its build directory and CMake's own start with `$SOURCE`, `$BUILD` and `$CMAKE_ROOT`.
#[derive(Clone, Debug)]
pub(crate) struct Recording {
    pub release: Version,
    pub places: Places,
    pub stop: Option<Stop>,
    /// In the order in which they began.
    pub lookups: Vec<Lookup>,
    pub manifest: Manifest,
    /// `None` if nothing was generated, or if the release cannot tell.
    pub build: Option<Build>,
    /// The values of the watched variables that the project read, but that no lookup had set.
    pub other_reads: BTreeMap<String, Vec<String>>,
    pub checks: Checks,
    /// The version or range in this run's `cmake_minimum_required`, where that is written out.
    pub policy_versions: Option<String>,
    /// What the user should know of how it was recorded, or of what was found.
    pub remarks: Vec<String>,
    pub duration: Duration,
}

impl Recording {
    pub fn new(release: &Version, places: Places, manifest: Manifest) -> Self {
        Self {
            release: release.clone(),
            places,
            stop: None,
            lookups: Vec::new(),
            manifest,
            build: None,
            other_reads: BTreeMap::new(),
            checks: Checks::default(),
            policy_versions: None,
            remarks: Vec::new(),
            duration: Duration::ZERO,
        }
    }

    /// The lookups of one of its dependencies, that one's own first. A lock and a record hold none.
    pub fn lookups_of<'a>(
        &'a self,
        dependency: Option<&'a Dependency>,
    ) -> impl Iterator<Item = &'a Lookup> {
        let numbers = dependency.into_iter().flat_map(|it| &it.trail.lookups);
        numbers.filter_map(|&at| self.lookups.get(at))
    }
}

/// Why a configure did not succeed.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "kebab-case")]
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

    pub fn verb(&self) -> &'static str {
        match self {
            Self::Failed(..) => "stops",
            Self::Crashed(_) => "crashes",
            Self::TimedOut(_) => "runs out of time",
        }
    }

    /// The first sentence of its text.
    pub fn reason(&self) -> String {
        let text = self.text();
        let body = text
            .split_once('\n')
            .map_or(text.as_str(), |(_, body)| body);
        let words = body
            .split("\n  called from")
            .take(1)
            .flat_map(str::split_whitespace);
        let line = Vec::from_iter(words.take(40)).join(" ");
        line.split(". ")
            .next()
            .unwrap_or_default()
            .trim_end_matches(['.', ':'])
            .to_owned()
    }

    pub fn place(&self) -> Option<&Place> {
        match self {
            Self::Failed(_, place) => place.as_ref(),
            _ => None,
        }
    }
}

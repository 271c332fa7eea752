//! A case: what to plant, what to ask CMake, and what to expect.

mod digest;
mod matrix;
mod misfit;
mod needs;
mod outside;
mod project;
mod range;
mod read;
pub(crate) mod schema;
mod slips;
mod step;
#[cfg(test)]
mod tests;
mod tree;
mod write;

use crate::error::Result;
use crate::platform::{Platform, words};
use crate::releases::Version;
use crate::windows;
use crate::yaml::Document;
pub(crate) use digest::Digest;
use indexmap::IndexMap;
pub(crate) use needs::Need;
pub(crate) use project::{Insertion, PRESET_ROW, Pin, ProjectSpec, Variation};
pub(crate) use range::{Range, Scope};
pub(crate) use slips::warnings;
pub(crate) use step::{Action, Command, Expected, Fails, Order, Step};
pub(crate) use tree::{Compatibility, Entry, MAX_LINK_HOPS, Package, Tree, fixture_path};

/// Names and their values. A value of several items is joined as its use requires.
pub(crate) type Settings = IndexMap<String, Vec<String>>;

/// One row of a case file's matrix, or the whole file if it has none.
///
/// Text still holds `$ROOT`, `$SHARED(…)` and the like.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Case {
    pub title: String,
    /// The matrix values of this row, as `NAME=value, …`; empty without a matrix.
    pub row: String,
    pub rules: Vec<String>,
    pub scope: Scope,
    pub minimum: Option<String>,
    pub languages: Vec<String>,
    /// As declared; [`Case::needs`] adds what the text implies.
    pub needs: Vec<Need>,
    /// A real project, whose lookups are the answer.
    pub project: Option<ProjectSpec>,
    pub toolchain: Option<String>,
    pub setup: Setup,
    pub packages: IndexMap<PackageRegistry, Settings>,
    /// Keys of the Windows registry, with their named values.
    pub registry: IndexMap<String, IndexMap<String, windows::Value>>,
    pub steps: Vec<Step>,
}

/// What is put in place before a configure.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Setup {
    pub remove: Vec<String>,
    pub tree: Tree,
    pub cache: Settings,
    pub env: Settings,
}

words! {
    PackageRegistry {
        User = "user",
        System = "system",
    }
}

impl Case {
    /// Every row of a case file.
    pub fn read(document: &Document) -> Result<Vec<Self>> {
        let directory = document.path.parent().unwrap_or(std::path::Path::new(""));
        let read = |row: &_| read::case(row, directory);
        document.read(|root| matrix::expand(&slips::mend(root, document)?, &read))
    }

    /// Why the case is not meant for this platform and release, if it is not.
    pub fn exclusion(&self, platform: Platform, release: &Version) -> Option<String> {
        self.scope.exclusion(platform, release).or_else(|| {
            let minimum = self.minimum.as_deref()?.split("...").next()?;
            let is_met = Range::parse(&format!(">={minimum}"))?.contains(release);
            (!is_met).then(|| format!("for CMake >={minimum} only"))
        })
    }

    /// Whether the case says anything about its answer.
    pub fn has_expectations(&self) -> bool {
        self.steps.iter().any(|step| {
            !step.expect.is_empty()
                || !step.either.is_empty()
                || matches!(step.order, Order::Expected(_))
                || step.fails == Fails::Always
        })
    }

    /// The first setup and those of the `configure` steps.
    pub fn setups(&self) -> impl Iterator<Item = &Setup> {
        let later = self.steps.iter().filter_map(|step| match &step.action {
            Action::Configure(setup) => Some(setup),
            _ => None,
        });
        std::iter::once(&self.setup).chain(later)
    }

    /// All text that CMake may run: the steps, the toolchain file and the fixture's files.
    pub fn code(&self) -> impl Iterator<Item = &str> {
        let steps = self.steps.iter().filter_map(|step| match &step.action {
            Action::Find(_, text) | Action::Code(text) => Some(text.as_str()),
            Action::Configure(_) => None,
        });
        let files = self
            .setups()
            .flat_map(|setup| setup.tree.values())
            .filter_map(Entry::text);
        steps.chain(self.toolchain.as_deref()).chain(files)
    }

    /// Whether `word` is in the case's code, cache entries or environment.
    pub fn mentions(&self, word: &str) -> bool {
        self.texts().any(|text| text.contains(word))
    }

    /// Whether the case names this absolute path, or one below it. `$ROOT/usr` does not name `/usr`.
    pub fn mentions_path(&self, path: &str) -> bool {
        let is_in_name = |c: char| c.is_alphanumeric() || "._-+}".contains(c);
        let stands_alone = |text: &str, at: usize| {
            !text[..at].ends_with(is_in_name) && !text[at + path.len()..].starts_with(is_in_name)
        };
        (self.texts()).any(|text| {
            text.match_indices(path)
                .any(|(at, _)| stands_alone(text, at))
        })
    }

    fn texts(&self) -> impl Iterator<Item = &str> {
        let settings = self
            .setups()
            .flat_map(|setup| setup.cache.iter().chain(&setup.env));
        let settings = settings.flat_map(|(name, values)| std::iter::once(name).chain(values));
        self.code().chain(settings.map(String::as_str))
    }
}

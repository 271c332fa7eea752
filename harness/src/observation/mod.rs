//! What a subject answered, as facts that can be stored and compared.

pub(crate) use crate::project::cache_file;
mod diagnostics;
mod expect;
pub(crate) mod flat_lock;
pub(crate) mod lock;
mod packages;
mod reader;
mod record;
mod text;
mod unspecified;

use crate::project::Recording;
use crate::text::decode;
pub(crate) use crate::text::escape;
pub(crate) use expect::unmet_expectations;
pub(crate) use packages::PackageEntries;
pub(crate) use reader::{Reader, is_cut_short};
pub(crate) use record::Record;
use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::sync::Arc;
pub(crate) use text::{by_section, diff_text, hunks_text};
pub(crate) use unspecified::{UNSPECIFIED, leave_out_unspecified};

/// The fact that says how a configure ended.
const RESULT: &str = "result";
/// How that fact starts after a fatal error. The step's number follows.
const STOPPED_IN: &str = "error before the end of step ";

/// The value of a target's property that an earlier step had set.
pub(crate) const REMOVED: &str = "(removed)";

/// The result after a crash, of which nothing else is kept.
const CRASH: &str = "crash";

/// The part of a case that a fact is about. Both are counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Section {
    /// A line for each dependency of the real project that the case names.
    Dependencies,
    /// The facts behind those lines.
    Details,
    /// What else its build takes from outside.
    Build,
    Step(usize),
    /// A whole configure.
    Run(usize),
    /// Its lookups, in a lock of format 2.
    Project,
}

impl Section {
    pub fn parse(text: &str) -> Option<Self> {
        match text.split_once(' ') {
            Some(("step", number)) => number.parse().ok().map(Self::Step),
            Some(("run", number)) => number.parse().ok().map(Self::Run),
            _ => [
                Self::Dependencies,
                Self::Details,
                Self::Build,
                Self::Project,
                Self::Run(1),
            ]
            .into_iter()
            .find(|section| section.to_string() == text),
        }
    }

    pub fn is_of_project(self) -> bool {
        !matches!(self, Self::Step(_) | Self::Run(_))
    }
}

impl fmt::Display for Section {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Step(number) => write!(f, "step {number}"),
            Self::Dependencies => f.write_str("dependencies"),
            Self::Details => f.write_str("details"),
            Self::Build => f.write_str("build"),
            Self::Project => f.write_str("project"),
            Self::Run(1) => f.write_str("run"),
            Self::Run(number) => write!(f, "run {number}"),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Key {
    pub section: Section,
    /// A variable, or a name and an aspect such as `ZED (cache)`.
    pub name: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Value {
    Text(String),
    List(Vec<String>),
}

impl Value {
    pub fn items(&self) -> &[String] {
        match self {
            Self::Text(text) => std::slice::from_ref(text),
            Self::List(items) => items,
        }
    }
}

/// The facts of one case. An undefined variable has no fact; an empty one has an empty text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Observation(pub BTreeMap<Key, Value>);

/// One fact on which two sides disagree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Difference {
    pub key: Key,
    pub expected: Option<Value>,
    pub actual: Option<Value>,
}

impl Observation {
    /// The answer of a release that crashes on the case.
    pub fn crash() -> Self {
        let mut observation = Self::default();
        observation.set(Section::Run(1), RESULT, Value::Text(CRASH.to_owned()));
        observation
    }

    /// Stands for the answer of a release that passes the time limit. No golden keeps it.
    pub fn hang() -> Self {
        let mut observation = Self::default();
        observation.set(Section::Run(1), RESULT, Value::Text("timeout".to_owned()));
        observation
    }

    pub fn is_crash(&self) -> bool {
        (self.get(Section::Run(1), RESULT)).is_some_and(|result| result.items() == [CRASH])
    }

    /// The names and values of one section's facts.
    pub fn section(&self, section: Section) -> impl Iterator<Item = (&str, &Value)> {
        let facts = self.0.iter().filter(move |(key, _)| key.section == section);
        facts.map(|(key, value)| (key.name.as_str(), value))
    }

    pub fn get(&self, section: Section, name: &str) -> Option<&Value> {
        self.0.get(&Key {
            section,
            name: name.to_owned(),
        })
    }

    pub fn set(&mut self, section: Section, name: impl Into<String>, value: Value) {
        self.0.insert(
            Key {
                section,
                name: name.into(),
            },
            value,
        );
    }

    /// Without a project's facts, which are compared as a manifest.
    pub fn of_steps(&self) -> Cow<'_, Self> {
        let mut steps = Cow::Borrowed(self);
        if self.0.keys().any(|key| key.section.is_of_project()) {
            steps
                .to_mut()
                .0
                .retain(|key, _| !key.section.is_of_project());
        }
        steps
    }

    /// The first step that an error kept from finishing.
    pub fn stopped_in(&self) -> Option<usize> {
        let results = self
            .0
            .iter()
            .filter(|(key, _)| matches!(key.section, Section::Run(_)) && key.name == RESULT);
        results
            .flat_map(|(_, result)| result.items())
            .find_map(|result| result.strip_prefix(STOPPED_IN)?.parse().ok())
    }

    /// Where `actual` departs from this observation.
    pub fn diff(&self, actual: &Self) -> Vec<Difference> {
        let keys: BTreeSet<_> = self
            .0
            .keys()
            .chain(actual.0.keys())
            .filter(|key| self.0.get(key) != actual.0.get(key))
            .collect();
        let difference = |key: &Key| Difference {
            key: key.clone(),
            expected: self.0.get(key).cloned(),
            actual: actual.0.get(key).cloned(),
        };
        keys.into_iter().map(difference).collect()
    }
}

/// An observation, and what else was seen but is not compared.
#[derive(Clone, Debug, Default)]
pub(crate) struct Run {
    pub observation: Observation,
    /// All that a real project showed. The observation has as much of it as a lock holds.
    pub recording: Option<Arc<Recording>>,
    /// The wording of the diagnostics.
    pub stderr: String,
    /// Empty unless the engine was asked for one.
    pub explanation: String,
    /// Whether the subject got as far as reading the project.
    pub started: bool,
    /// Whether every configure exited with 0.
    pub succeeded: bool,
    pub completed_steps: BTreeSet<usize>,
    /// The steps that raised an error. An error before the steps counts for the first.
    pub failed_steps: BTreeSet<usize>,
    /// The steps that raised any diagnostic.
    pub reporting_steps: BTreeSet<usize>,
    /// Facts that only help to tell what is unspecified.
    pub asides: Observation,
    /// How many facts were left out, whole or in part, as unspecified.
    pub unspecified: usize,
    /// Whether a root path was in force while the system's directories were hidden.
    pub lacked_system_paths: bool,
    /// What the find commands returned from outside the sandbox.
    pub found_outside: BTreeSet<String>,
    /// Whether an answer holds the sandbox's name in a form that no placeholder stands for.
    pub names_sandbox: bool,
}

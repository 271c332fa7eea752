//! What a lookup answers on real CMake.

use crate::case::{Action, Case, Command, Step};
use crate::error::{Error, Result};
use crate::judge::TimeLimit;
use crate::observation::{Run, Section, UNSPECIFIED};
use crate::plan::{Setting, first_argument};
use crate::releases::Cmake;
use crate::subject::{Outcome, Participant};
use std::collections::BTreeMap;
use std::fmt;

const PACKAGE_RESULTS: [&str; 6] = [
    "_FOUND",
    "_DIR",
    "_CONFIG",
    "_VERSION",
    "_CONSIDERED_CONFIGS",
    "_CONSIDERED_VERSIONS",
];

/// Those that a case expects. It keeps the others too.
const TELLING_PROPERTIES: [&str; 3] = [
    "(IMPORTED_LOCATION",
    "(INTERFACE_INCLUDE_DIRECTORIES",
    "(INTERFACE_LINK_LIBRARIES",
];

/// The real CMake that a capture is checked on.
pub(crate) struct Oracle {
    pub cmake: Cmake,
    pub setting: Setting,
    pub time_limit: TimeLimit,
}

impl Oracle {
    pub(super) fn run(&self, case: &Case) -> Result<Run> {
        match Participant::cmake(self.cmake.clone()).observe(
            case,
            &self.setting,
            self.time_limit.of(case),
        )? {
            Outcome::Observed(run) if run.started => Ok(run),
            Outcome::Observed(run) => Err(Error::new(format!(
                "CMake did not read the lookup:\n{}",
                run.stderr.trim_end()
            ))),
            Outcome::Crashed(cause) => Err(Error::new(format!("CMake crashed: {cause}"))),
            Outcome::TimedOut => {
                Err(Error::new("CMake ran out of time").fix("allow it more with --timeout"))
            }
            Outcome::Unavailable(reason) => Err(Error::new(format!("the lookup {reason}"))),
        }
    }
}

/// The results of a case's lookup, which is its last step.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct LookupResults {
    values: BTreeMap<String, String>,
    /// By target and property, as in `Zed::zed (IMPORTED_LOCATION)`.
    targets: BTreeMap<String, String>,
    pub has_failed: bool,
}

pub(super) fn lookup(case: &Case) -> Option<(Command, &str)> {
    match &case.steps.last()?.action {
        Action::Find(command, arguments) => Some((*command, arguments)),
        _ => None,
    }
}

impl LookupResults {
    pub fn of(case: &Case, run: &Run) -> Self {
        let Some((command, arguments)) = lookup(case) else {
            return Self::default();
        };
        let (name, section) = (
            first_argument(arguments).trim_matches('"'),
            Section::Step(case.steps.len()),
        );
        // A config file sets much that has nothing to do with finding it; a find module's variables are its answer.
        let is_config = command == Command::Package
            && run
                .observation
                .get(section, &format!("{name}_CONFIG"))
                .is_some();
        let is_result = |variable: &str| {
            !is_config
                || variable
                    .strip_prefix(name)
                    .is_some_and(|ending| PACKAGE_RESULTS.contains(&ending))
                || case
                    .steps
                    .iter()
                    .flat_map(Step::watched)
                    .any(|watched| watched == variable)
        };
        let is_property = |name: &str| {
            name.rsplit_once(" (")
                .is_some_and(|(_, it)| it.starts_with(char::is_uppercase))
        };
        let targets = run
            .observation
            .section(section)
            .filter(|(name, _)| is_property(name));
        let facts = run
            .observation
            .0
            .iter()
            .filter(|(key, _)| key.section == section && !key.name.contains('('));
        let values = facts
            .filter(|(key, _)| is_result(&key.name))
            .map(|(key, value)| (key.name.clone(), value.items().join(";")));
        Self {
            values: values.collect(),
            targets: targets
                .map(|(name, value)| (name.to_owned(), value.items().join(";")))
                .collect(),
            has_failed: !run.succeeded,
        }
    }

    pub fn of_each(case: &Case, oracles: &[Oracle]) -> Result<Vec<Self>> {
        oracles
            .iter()
            .map(|oracle| Ok(Self::of(case, &oracle.run(case)?)))
            .collect()
    }

    pub fn rewritten(&self, rewrite: impl Fn(&str) -> String) -> Self {
        let rewritten = |facts: &BTreeMap<String, String>| {
            facts
                .iter()
                .map(|(name, value)| (name.clone(), rewrite(value)))
                .collect()
        };
        Self {
            values: rewritten(&self.values),
            targets: rewritten(&self.targets),
            has_failed: self.has_failed,
        }
    }

    /// Whether this, a copy's answer, is the `original` one. Before 3.21 a copy shows more targets, since its
    /// files are in the case, and where the file system chose, it may choose again.
    pub fn reproduces(&self, original: &Self) -> bool {
        let has_target = |(name, value)| self.targets.get(name) == Some(value);
        self.is_unspecified()
            || (self.values == original.values
                && self.has_failed == original.has_failed
                && original.targets.iter().all(has_target))
    }

    fn is_unspecified(&self) -> bool {
        self.values
            .iter()
            .any(|(name, value)| name.ends_with("_CONFIG") && value == UNSPECIFIED)
    }

    pub fn items(&self) -> impl Iterator<Item = &str> {
        self.values
            .values()
            .chain(self.targets.values())
            .flat_map(|value| value.split(';'))
    }

    /// The values that a reader needs: the others repeat these.
    pub fn expectations(&self) -> impl Iterator<Item = (&String, &String)> {
        let config = self
            .values
            .iter()
            .find(|(name, _)| name.ends_with("_CONFIG"))
            .map(|(_, file)| file);
        let has_refusals = self
            .values
            .iter()
            .any(|(name, files)| name.ends_with("_CONSIDERED_CONFIGS") && Some(files) != config);
        let targets = self
            .targets
            .iter()
            .filter(|(name, _)| TELLING_PROPERTIES.iter().any(|it| name.contains(it)));
        self.values
            .iter()
            .chain(targets)
            .filter(move |(name, value)| {
                !value.is_empty()
                    && !value.contains(UNSPECIFIED)
                    && !name.ends_with("_CONFIG")
                    && (has_refusals || !name.contains("_CONSIDERED_"))
            })
    }

    /// What the lookup does, for a title.
    pub fn outcome(&self, case: &Case) -> String {
        let Some((command, arguments)) = lookup(case) else {
            return String::new();
        };
        let name = first_argument(arguments);
        let value = |ending: &str| {
            self.values
                .get(&format!("{name}{ending}"))
                .map(String::as_str)
        };
        let place = if command == Command::Package {
            value("_CONFIG")
        } else {
            value("")
        };
        match place.filter(|place| !place.is_empty() && !place.ends_with("NOTFOUND")) {
            _ if self.has_failed => "fails".to_owned(),
            Some(UNSPECIFIED) => "finds what the file system lists first".to_owned(),
            Some(place) => format!("finds {place}"),
            None if matches!(value("_FOUND"), Some("1" | "TRUE" | "ON" | "YES")) => {
                "finds the package".to_owned()
            }
            None => "finds nothing".to_owned(),
        }
    }
}

impl fmt::Display for LookupResults {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (self.values.iter().chain(&self.targets))
            .try_for_each(|(name, value)| writeln!(f, "  {name}={value}"))?;
        if self.has_failed {
            writeln!(f, "  an error")
        } else {
            Ok(())
        }
    }
}

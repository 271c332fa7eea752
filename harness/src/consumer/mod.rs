//! Meets an installed package as its consumers do: small projects that find it and link it, on real CMake.

mod audit;
mod components;
mod diagnosis;
mod finding;
mod moved;
mod programs;
mod trials;
mod versions;

use crate::error::{Error, IoContext, Result};
use crate::platform::{real_path, words};
use crate::project::{Cause, Limits, Lookup, Place};
use crate::releases::{Cmake, Version};
use components::Component;
use finding::Found;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use trials::Consumer;

words! {
    Check {
        Found = "found",
        Versions = "versions",
        Components = "components",
        Twice = "twice",
        Targets = "targets",
        Moved = "moved",
    }
}

impl Check {
    pub fn claim(self) -> &'static str {
        match self {
            Self::Found => "It is found in its prefix",
            Self::Versions => "It accepts a request for its own version",
            Self::Components => "Its components load",
            Self::Twice => "It can be found twice",
            Self::Targets => "Its targets generate, and link into a program",
            Self::Moved => "It works from a moved copy",
        }
    }
}

#[derive(Debug)]
pub(crate) struct Package {
    /// Absolute, with links resolved.
    prefix: PathBuf,
    /// Absolute, but otherwise as it was given.
    spelt_prefix: PathBuf,
    name: String,
    /// Those that the user named. Its files may tell of more.
    pub components: Vec<String>,
    /// For each consumer's configure.
    pub arguments: Vec<String>,
    pub is_relocatable: bool,
}

/// How a package fares on one release. A check that could not be made is absent.
#[derive(Debug)]
pub(crate) struct Inspection {
    pub release: Version,
    pub config: Option<String>,
    pub findings: BTreeMap<Check, Finding>,
}

#[derive(Debug, Default)]
pub(crate) struct Finding {
    /// For a table's cell.
    pub summary: String,
    /// What does not fit there.
    pub remark: String,
    pub faults: Vec<Fault>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fault {
    pub severity: Severity,
    pub cause: Cause,
    /// What CMake or the build printed.
    pub evidence: String,
    pub place: Option<Place>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Severity {
    Warning,
    /// A consumer would fail.
    Failure,
}

impl Fault {
    fn new(why: impl Into<String>, cure: impl Into<String>) -> Self {
        Self {
            severity: Severity::Failure,
            cause: Cause {
                why: why.into(),
                cure: cure.into(),
            },
            evidence: String::new(),
            place: None,
        }
    }

    fn into_warning(self) -> Self {
        Self {
            severity: Severity::Warning,
            ..self
        }
    }
}

impl Finding {
    fn new(summary: impl Into<String>, faults: impl IntoIterator<Item = Fault>) -> Self {
        let mut finding = Self {
            summary: summary.into(),
            ..Self::default()
        };
        // Many targets may share one cause.
        for fault in faults {
            if !finding
                .faults
                .iter()
                .any(|known| known.cause == fault.cause)
            {
                finding.faults.push(fault);
            }
        }
        finding
    }

    pub fn severity(&self) -> Option<Severity> {
        self.faults.iter().map(|fault| fault.severity).max()
    }
}

impl Package {
    pub fn open(prefix: &Path, name: &str) -> Result<Self> {
        let real = real_path(prefix).and_then(|real| real.read_dir().map(|_| real));
        check_name(name, "package")?;
        Ok(Self {
            prefix: real.cannot("open the prefix", prefix)?,
            spelt_prefix: std::path::absolute(prefix)?,
            name: name.to_owned(),
            components: Vec::new(),
            arguments: Vec::new(),
            is_relocatable: false,
        })
    }

    pub fn inspect(&self, cmake: &Cmake, limits: Limits<'_>) -> Result<Inspection> {
        self.components
            .iter()
            .try_for_each(|name| check_name(name, "component"))?;
        let consumer = Consumer::new(self, &self.prefix, cmake, limits)?;
        let mut inspection = Inspection {
            release: cmake.version.clone(),
            config: None,
            findings: BTreeMap::new(),
        };
        let findings = &mut inspection.findings;
        let found = match finding::find(&consumer)? {
            Ok(found) => found,
            Err(faults) => {
                findings.insert(Check::Found, Finding::new("no", faults));
                return Ok(inspection);
            }
        };
        findings.insert(Check::Found, found.finding());
        findings.insert(Check::Versions, versions::check(&consumer, &found)?);
        let (finding, mut uses) = components::check(&consumer, &found)?;
        findings.insert(Check::Components, finding);
        findings.insert(Check::Twice, twice(&consumer, &found)?);
        uses.insert(0, found.usage.clone());
        let targets = programs::check(&consumer, &uses)?;
        if self.is_relocatable {
            findings.insert(
                Check::Moved,
                moved::check(&consumer, &found, &uses, &targets)?,
            );
        }
        findings.insert(Check::Targets, targets);
        inspection.config = found.lookup.answer.config;
        Ok(inspection)
    }

    /// Whether `lookup` is of this package or of a part of it, as Qt6Core is of Qt6, and not of a dependency.
    fn owns(&self, lookup: &Lookup) -> bool {
        lookup
            .name
            .to_lowercase()
            .starts_with(&self.name.to_lowercase())
    }

    /// Whether other software lies there too.
    fn has_system_prefix(&self) -> bool {
        ["/", "/usr", "/usr/local"]
            .iter()
            .any(|system| self.prefix == Path::new(system))
    }
}

/// One way to ask for the package, and all that was looked up then.
#[derive(Clone, Debug)]
struct Use {
    call: String,
    lookups: Vec<Lookup>,
}

fn check_name(name: &str, what: &str) -> Result<()> {
    if is_name(name) {
        return Ok(());
    }
    Err(Error::new(format!("`{name}` is not the name of a {what}"))
        .fix("spell it as in find_package"))
}

fn is_name(name: &str) -> bool {
    !name.is_empty()
        && name
            .chars()
            .all(|c| c.is_alphanumeric() || "_+-.:".contains(c))
}

/// Whether a component or target is, by its name, not meant for consumers.
fn is_inner(name: &str) -> bool {
    ["Private", "Internal", "Internals", "HostInfo"]
        .iter()
        .any(|ending| name.ends_with(ending))
}

/// Whether `path` lies in `directory`, whose links are resolved, in either spelling.
fn is_inside(path: &str, directory: &Path) -> bool {
    Path::new(path).starts_with(directory)
        || real_path(Path::new(path)).is_ok_and(|real| real.starts_with(directory))
}

fn twice(consumer: &Consumer<'_>, found: &Found) -> Result<Finding> {
    let tried = consumer.try_one(&[found.usage.call.as_str(); 2].join("\n"))?;
    Ok(Finding::new(
        "ok",
        tried
            .errors
            .iter()
            .map(|error| diagnosis::of(error, consumer)),
    ))
}

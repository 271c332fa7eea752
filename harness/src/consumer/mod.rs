//! Checks an installed package as its consumers meet it: small projects that find it and use it, on real CMake.

mod check;
mod commands;
mod components;
mod diagnosis;
mod headers;
mod inspector;
mod lists;
mod loaded;
mod moved;
mod paths;
mod pkg_config;
mod prefix;
mod probe;
mod results;
mod search;
mod settings;
mod shapes;
mod symbols;
mod targets;
mod versions;
mod witness;

use crate::error::{Error, Result};
use crate::interrupt;
use crate::platform::Platform;
use crate::project::Limits;
use crate::releases::{Cmake, Version, on_path};
pub(crate) use check::{Check, Defect, Topic};
use inspector::Inspector;
pub(crate) use prefix::Prefix;
pub(crate) use results::{cases, failures_by_check};
use std::collections::BTreeMap;

/// A package, and what the user asks of it.
#[derive(Clone, Debug)]
pub(crate) struct Package {
    pub prefix: Prefix,
    pub name: String,
    /// Whether the name comes from a file's, whose letter case may be wrong.
    pub is_discovered: bool,
    /// Those that the user named. Its files may tell of more.
    pub components: Vec<String>,
    /// The only ones to check, unless this is empty.
    pub targets: Vec<String>,
    pub allowed: Vec<Check>,
    /// For each consumer's configure.
    pub arguments: Vec<String>,
    pub is_relocatable: bool,
    /// Whether to compile every header.
    pub is_thorough: bool,
}

/// How a package fares on one release.
#[derive(Debug)]
pub(crate) struct Inspection {
    pub name: String,
    pub release: Version,
    pub config: Option<String>,
    /// A topic that could not be checked is absent.
    pub summaries: BTreeMap<Topic, Summary>,
    pub defects: Vec<Defect>,
    /// Whether a crash or a hang cut it short.
    pub has_stopped: bool,
}

#[derive(Debug)]
pub(crate) struct Summary {
    /// For the table.
    pub cell: String,
    /// What does not fit there.
    pub remark: String,
}

impl Inspection {
    fn new(name: &str, release: &Version) -> Self {
        Self {
            name: name.to_owned(),
            release: release.clone(),
            config: None,
            summaries: BTreeMap::new(),
            defects: Vec::new(),
            has_stopped: false,
        }
    }

    pub fn defects_of(&self, topic: Topic) -> impl Iterator<Item = &Defect> {
        (self.defects.iter()).filter(move |defect| defect.check.topic() == topic)
    }

    /// `None` if the topic could not be checked.
    pub fn cell(&self, topic: Topic) -> Option<&str> {
        match self.defects_of(topic).any(Defect::is_failure) {
            true => Some("FAILS"),
            false => Some(&self.summaries.get(&topic)?.cell),
        }
    }
}

impl Package {
    pub fn inspect(&self, cmake: &Cmake, limits: Limits<'_>) -> Result<Inspection> {
        check_name(&self.name, "package")?;
        (self.components.iter()).try_for_each(|name| check_name(name, "component"))?;
        (self.targets.iter()).try_for_each(|name| check_name(name, "target"))?;
        let mut inspector = Inspector::new(self, cmake, limits)?;
        let ending = run_checks(&mut inspector);
        interrupt::check()?;
        let mut inspection = inspector.inspection;
        match ending {
            Ok(Some(name)) => {
                let is_discovered = false;
                return Self {
                    name,
                    is_discovered,
                    ..self.clone()
                }
                .inspect(cmake, limits);
            }
            Err(error) if !inspection.has_stopped => return Err(error),
            _ => {}
        }
        inspection.defects.sort_by_key(|defect| defect.check);
        Ok(inspection)
    }

    /// The user's arguments, and a generator if they name none.
    fn cmake_arguments(&self) -> Vec<String> {
        let has_generator = std::env::var_os("CMAKE_GENERATOR").is_some()
            || self.arguments.iter().any(|it| it.starts_with("-G"));
        // It builds many small programs several times faster than make.
        let has_ninja = Platform::host() != Platform::Windows && on_path("ninja").is_some();
        let generator = (!has_generator && has_ninja).then(|| "-GNinja".to_owned());
        self.arguments.iter().cloned().chain(generator).collect()
    }

    /// The name and value of each `-D` among the user's arguments.
    fn definitions(&self) -> impl Iterator<Item = (&str, &str)> {
        let follows_option = |at: usize| at > 0 && self.arguments[at - 1] == "-D";
        self.arguments
            .iter()
            .enumerate()
            .filter_map(move |(at, argument)| {
                let text = argument
                    .strip_prefix("-D")
                    .or(follows_option(at).then_some(argument))?;
                let (name, value) = text.split_once('=')?;
                Some((name.split(':').next()?, value))
            })
    }
}

/// Gives the package's name if that turns out to have another letter case than its file suggested.
fn run_checks(inspector: &mut Inspector<'_>) -> Result<Option<String>> {
    let found = match search::find(inspector)? {
        search::Search::Found(found) => found,
        search::Search::Respelt(name) => return Ok(Some(name)),
        search::Search::Failed => return Ok(None),
    };
    let mut loads = vec![loaded::first(inspector, &found)?];
    versions::check(inspector, &found)?;
    loads.extend(components::check(inspector, &found)?);
    let origins = paths::Origins::of(inspector, &loads);
    let mut working = targets::check(inspector, &loads, &origins)?;
    let headers = headers::check(inspector, &mut working, &origins)?;
    symbols::check(inspector, &working, &headers)?;
    shapes::check(inspector, &found, &working, &origins)?;
    settings::check(inspector, &found, &loads, &origins)?;
    pkg_config::check(inspector, &found, &working, &origins, headers.is_alone)?;
    if inspector.package.is_relocatable && inspector.wants(Check::Moved) {
        moved::check(inspector, &working, &origins)?;
    }
    Ok(None)
}

fn check_name(name: &str, what: &str) -> Result<()> {
    if is_name(name) {
        return Ok(());
    }
    Err(Error::new(format!("`{name}` is not the name of a {what}"))
        .fix("spell it as in CMake code"))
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

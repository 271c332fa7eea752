//! The options that all five find commands share, and the variables that give their defaults.

use super::Step;
use super::registry::View;
use crate::lang::{Interpreter, value};
use crate::os::Os;
use crate::release::change;

/// What is sought. Each category has its own variables and its own subdirectory of a prefix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Category {
    Include,
    Library,
    Program,
    Package,
}

/// Whether directories are searched under the roots, as they are, or both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RootMode {
    Both,
    Only,
    Never,
}

/// Where frameworks or application bundles rank against plain files.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Preference {
    First,
    Last,
    Only,
    Never,
}

/// What one pass over the directories looks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Style {
    Apple,
    Plain,
}

/// A step that can be switched off, the flag that does so, and the variable that gives the default.
#[rustfmt::skip]
const SWITCHES: [(Step, &str, &str); 5] = [
    (Step::PackageRoot, "NO_PACKAGE_ROOT_PATH", "CMAKE_FIND_USE_PACKAGE_ROOT_PATH"),
    (Step::CMakeVariable, "NO_CMAKE_PATH", "CMAKE_FIND_USE_CMAKE_PATH"),
    (Step::CMakeEnvironment, "NO_CMAKE_ENVIRONMENT_PATH", "CMAKE_FIND_USE_CMAKE_ENVIRONMENT_PATH"),
    (Step::SystemEnvironment, "NO_SYSTEM_ENVIRONMENT_PATH", "CMAKE_FIND_USE_SYSTEM_ENVIRONMENT_PATH"),
    (Step::SystemVariable, "NO_CMAKE_SYSTEM_PATH", "CMAKE_FIND_USE_CMAKE_SYSTEM_PATH"),
];

/// The settings of one call that decide where it looks.
#[derive(Clone, Debug)]
pub(crate) struct Options {
    pub(crate) category: Category,
    pub(crate) hints: Vec<String>,
    pub(crate) paths: Vec<String>,
    pub(crate) suffixes: Vec<String>,
    pub(crate) registry_view: View,
    pub(crate) root_mode: RootMode,
    pub(crate) frameworks: Preference,
    pub(crate) app_bundles: Preference,
    /// Cleared by `NO_DEFAULT_PATH`.
    pub(crate) default_steps: bool,
    pub(crate) skipped_steps: Vec<Step>,
    /// `None` leaves the system prefixes as `project()` made them.
    pub(crate) install_prefix: Option<bool>,
}

impl Options {
    /// The options of a call that gives none.
    pub(crate) fn new(cx: &Interpreter, category: Category) -> Self {
        let switch = |change, name| cx.get(name).filter(|_| cx.has(change)).map(value::is_on);
        let is_skipped = |variable| switch(change::FIND_USE_VARIABLES, variable) == Some(false);
        Self {
            category,
            hints: Vec::new(),
            paths: Vec::new(),
            suffixes: Vec::new(),
            registry_view: View::default_for(cx, category),
            root_mode: RootMode::read(cx, category),
            frameworks: Preference::read(cx, "CMAKE_FIND_FRAMEWORK"),
            app_bundles: Preference::read(cx, "CMAKE_FIND_APPBUNDLE"),
            default_steps: true,
            skipped_steps: SWITCHES
                .iter()
                .filter(|(.., variable)| is_skipped(variable))
                .map(|(step, ..)| *step)
                .collect(),
            install_prefix: switch(change::NO_INSTALL_PREFIX, "CMAKE_FIND_USE_INSTALL_PREFIX"),
        }
    }

    /// Applies `word` if it is a shared flag that this release knows.
    pub(crate) fn accept(&mut self, cx: &Interpreter, word: &str) -> bool {
        match word {
            "NO_DEFAULT_PATH" => self.default_steps = false,
            "CMAKE_FIND_ROOT_PATH_BOTH" => self.root_mode = RootMode::Both,
            "ONLY_CMAKE_FIND_ROOT_PATH" => self.root_mode = RootMode::Only,
            "NO_CMAKE_FIND_ROOT_PATH" => self.root_mode = RootMode::Never,
            "NO_CMAKE_INSTALL_PREFIX" if cx.has(change::NO_INSTALL_PREFIX) => {
                self.install_prefix = Some(false)
            }
            "NO_PACKAGE_ROOT_PATH" if !cx.has(change::PACKAGE_ROOT_FLAG) => return false,
            _ => match SWITCHES.iter().find(|(_, flag, _)| *flag == word) {
                Some((step, ..)) => self.skipped_steps.push(*step),
                None => return false,
            },
        }
        true
    }

    pub(crate) fn add_suffix(&mut self, argument: &str) {
        let suffix = argument.strip_prefix('/').unwrap_or(argument);
        let suffix = suffix.strip_suffix('/').unwrap_or(suffix);
        if !suffix.is_empty() {
            self.suffixes.push(suffix.to_owned());
        }
    }

    pub(crate) fn uses(&self, step: Step) -> bool {
        matches!(step, Step::Redirects | Step::Hints | Step::Paths)
            || self.default_steps && !self.skipped_steps.contains(&step)
    }

    /// The same call with every step switched on.
    pub(crate) fn with_every_step(&self) -> Self {
        Self {
            default_steps: true,
            skipped_steps: Vec::new(),
            install_prefix: Some(true),
            ..self.clone()
        }
    }
}

impl RootMode {
    pub(crate) fn variable(category: Category) -> &'static str {
        match category {
            Category::Include => "CMAKE_FIND_ROOT_PATH_MODE_INCLUDE",
            Category::Library => "CMAKE_FIND_ROOT_PATH_MODE_LIBRARY",
            Category::Program => "CMAKE_FIND_ROOT_PATH_MODE_PROGRAM",
            Category::Package => "CMAKE_FIND_ROOT_PATH_MODE_PACKAGE",
        }
    }

    fn read(cx: &Interpreter, category: Category) -> Self {
        match cx.get(Self::variable(category)) {
            Some("ONLY") => Self::Only,
            Some("NEVER") => Self::Never,
            _ => Self::Both,
        }
    }
}

impl Preference {
    fn read(cx: &Interpreter, variable: &str) -> Self {
        match cx.get(variable) {
            Some("FIRST") => Self::First,
            Some("LAST") => Self::Last,
            Some("ONLY") => Self::Only,
            Some("NEVER") => Self::Never,
            _ if cx.os() == Os::MacOs => Self::First,
            _ => Self::Never,
        }
    }

    /// The passes to make, each over every directory.
    pub(crate) fn passes(self) -> &'static [Style] {
        match self {
            Self::First => &[Style::Apple, Style::Plain],
            Self::Last => &[Style::Plain, Style::Apple],
            Self::Only => &[Style::Apple],
            Self::Never => &[Style::Plain],
        }
    }
}

/// The digits that `CMAKE_SIZEOF_VOID_P` starts with, as a number.
pub(crate) fn pointer_size(cx: &Interpreter) -> Option<i64> {
    value::leading_integer(cx.value("CMAKE_SIZEOF_VOID_P")).map(|(size, _)| size)
}

//! The run's own copy of the environment. The process's is never changed.

use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::files::Files;
use crate::os::Os;

#[derive(Clone)]
pub(crate) struct Environment {
    ignores_case: bool,
    /// By [`Self::key`]: the name as spelled, and the value.
    variables: FxHashMap<String, (String, String)>,
    asked: RefCell<FxHashSet<String>>,
}

impl Environment {
    pub(super) fn of(files: &Files) -> Self {
        let mut environment = Self {
            ignores_case: files.os() == Os::Windows,
            variables: FxHashMap::default(),
            asked: RefCell::default(),
        };
        let given = files.environment();
        environment.variables.reserve(given.len());
        for (name, value) in given {
            environment.set(&name, value);
        }
        environment
    }

    fn key<'a>(&self, name: &'a str) -> Cow<'a, str> {
        if self.ignores_case {
            name.to_ascii_uppercase().into()
        } else {
            name.into()
        }
    }

    pub(crate) fn get(&self, name: &str) -> Option<&str> {
        if !self.asked.borrow().contains(name) {
            self.asked.borrow_mut().insert(name.to_owned());
        }
        self.variables
            .get(&*self.key(name))
            .map(|(_, value)| value.as_str())
    }

    pub(crate) fn set(&mut self, name: &str, value: String) {
        self.variables
            .insert(self.key(name).into_owned(), (name.to_owned(), value));
    }

    pub(crate) fn unset(&mut self, name: &str) {
        self.variables.remove(&*self.key(name));
    }

    /// The whole environment, for a child process.
    pub(crate) fn for_process(&self) -> BTreeMap<String, String> {
        self.variables.values().cloned().collect()
    }

    pub(super) fn note_questions_of(&self, other: &Self) {
        self.asked.borrow_mut().extend(other.names_asked());
    }

    /// Every name that was looked up, set or not: the answer may depend on each.
    pub(crate) fn names_asked(&self) -> Vec<String> {
        let mut names = Vec::from_iter(self.asked.borrow().iter().cloned());
        names.sort();
        names
    }
}

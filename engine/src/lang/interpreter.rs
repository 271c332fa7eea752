//! The state of one run.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Instant;

use rustc_hash::{FxHashMap, FxHashSet};

use super::cache::Cache;
use super::callable::{CommandTable, Definition};
use super::categories::{self, Actions};
use super::environment::Environment;
use super::execute::Frame;
use super::policies::{Policies, Scopes};
use super::project::{Directory, Targets};
use super::source::Sources;
use super::states::States;
use super::variables::Variables;
use super::watch::{Use, Watches};
use super::{DirectoryId, PolicyState, Properties, list, value};
use crate::diagnostic::Event;
use crate::explain::Recorder;
use crate::files::Files;
use crate::os::Os;
use crate::regex::{Captures, Regex, RegexError};
use crate::release::{Change, Policy, Release, change};

/// An interpreter needs this much stack. Untouched pages cost nothing.
pub(crate) const STACK_SIZE: usize = 256 << 20;

#[rustfmt::skip]
const MATCH_VARIABLES: [&str; 10] = [
    "CMAKE_MATCH_0", "CMAKE_MATCH_1", "CMAKE_MATCH_2", "CMAKE_MATCH_3", "CMAKE_MATCH_4",
    "CMAKE_MATCH_5", "CMAKE_MATCH_6", "CMAKE_MATCH_7", "CMAKE_MATCH_8", "CMAKE_MATCH_9",
];

/// What a run starts from.
pub(crate) struct Setup {
    pub(crate) files: Files,
    pub(crate) release: Release,
    pub(crate) commands: CommandTable,
    pub(crate) deadline: Option<Instant>,
    pub(crate) sink: Rc<dyn Fn(Event)>,
}

/// The one owner of all that a run knows. Commands get it as `cx`.
///
/// A clone is at the same point of the run, and shares only the host and where messages go.
#[derive(Clone)]
pub(crate) struct Interpreter {
    pub(crate) release: Release,
    pub(crate) files: Files,
    pub(crate) environment: Environment,
    pub(crate) variables: Variables,
    pub(crate) cache: Cache,
    pub(crate) global_properties: Properties,
    pub(crate) directories: Vec<Directory>,
    pub(crate) current_directory: DirectoryId,
    pub(crate) policies: Scopes<Policies>,
    pub(crate) categories: Scopes<Actions>,
    pub(crate) deadline: Option<Instant>,
    pub(crate) sources: Sources,

    pub(crate) targets: Targets,
    pub(crate) explain: Recorder,
    /// What the layers above remember; see [`Self::state`].
    pub(super) states: States,

    pub(super) commands: CommandTable,
    /// Functions and macros, by lower-case name.
    pub(super) definitions: FxHashMap<String, Definition>,
    pub(super) stack: Vec<Frame>,
    /// An address near the bottom of the stack.
    pub(super) stack_base: usize,
    /// How many named parameters the running function has.
    pub(super) named_parameters: Option<usize>,
    /// How many loops `break` may leave from here.
    pub(super) loop_depth: usize,
    /// How many lists of commands are running inside one another.
    pub(super) nesting: usize,
    pub(super) watches: Watches,
    pub(super) sink: Rc<dyn Fn(Event)>,
    /// How many runs this one is nested in.
    pub(super) outer_runs: usize,
    /// What cmfind lacked, if that is what ended the run.
    pub(super) lack: RefCell<Option<String>>,
    pub(super) failed: Cell<bool>,
    pub(super) halted: Cell<bool>,
    /// The lines that have had their one warning about quoted arguments.
    pub(super) warned_lines: RefCell<FxHashSet<(Rc<str>, Option<u32>)>>,
    regexes: RefCell<FxHashMap<String, Rc<Regex>>>,
}

impl Interpreter {
    pub(crate) fn new(setup: Setup) -> Self {
        Self {
            stack_base: super::execute::stack_position(),
            release: setup.release,
            environment: Environment::of(&setup.files),
            files: setup.files,
            variables: Variables::default(),
            cache: Cache::default(),
            global_properties: Properties::new(),
            directories: vec![Directory::default()],
            current_directory: 0,
            policies: Scopes::new([PolicyState::Unset; Policy::COUNT]),
            categories: Scopes::new(categories::initial_actions()),
            deadline: setup.deadline,
            sources: Sources::default(),
            targets: Targets::default(),
            explain: Recorder::default(),
            states: States::default(),
            commands: setup.commands,
            named_parameters: None,
            definitions: FxHashMap::default(),
            stack: Vec::new(),
            loop_depth: 0,
            nesting: 0,
            watches: Watches::default(),
            sink: setup.sink,
            outer_runs: 0,
            lack: RefCell::default(),
            failed: Cell::new(false),
            halted: Cell::new(false),
            warned_lines: RefCell::default(),
            regexes: RefCell::default(),
        }
    }

    pub(crate) fn has(&self, change: Change) -> bool {
        self.release.has(change)
    }

    /// The system that the run takes place on, which need not be the one that it is for.
    pub(crate) fn os(&self) -> Os {
        self.files.os()
    }

    /// Whether CMake reads numbers with Visual C++ 2013's library, which predates C99.
    pub(crate) fn has_old_c_library(&self) -> bool {
        self.os() == Os::Windows && !self.has(change::UNIVERSAL_C_RUNTIME)
    }

    /// An interpreter with the same release, commands and policies, which sees nothing else of
    /// this one or of its machine, and says nothing.
    pub(crate) fn isolated(&self) -> Self {
        let mut other = Self::new(Setup {
            files: self.files.of_empty_machine(),
            release: self.release,
            commands: self.commands,
            deadline: self.deadline,
            sink: Rc::new(drop),
        });
        (other.policies).change(|policies| *policies = *self.policies.current());
        other
    }

    /// Whether any error has been reported.
    pub(crate) fn has_failed(&self) -> bool {
        self.failed.get()
    }

    /// The normal variable, else the cache entry.
    pub(crate) fn get(&self, name: &str) -> Option<&str> {
        let value = self.peek(name);
        self.note_use(name, Use::Read, value);
        value
    }

    /// As [`Self::get`], unseen by `variable_watch`.
    pub(crate) fn peek(&self, name: &str) -> Option<&str> {
        self.variables.get(name).or_else(|| self.cache.value(name))
    }

    /// As [`Self::get`], and empty if unset.
    pub(crate) fn value(&self, name: &str) -> &str {
        self.get(name).unwrap_or_default()
    }

    pub(crate) fn is_on(&self, name: &str) -> bool {
        value::is_on(self.value(name))
    }

    /// As `if(<variable>)`.
    pub(crate) fn is_true(&self, name: &str) -> bool {
        !value::is_off(self.value(name))
    }

    /// The elements of a list variable that are not empty.
    pub(crate) fn list(&self, name: &str) -> Vec<String> {
        list::split(self.value(name)).map(Into::into).collect()
    }

    pub(crate) fn set(&mut self, name: &str, value: impl Into<String>) {
        let value = value.into();
        self.note_use(name, Use::Set, Some(&value));
        self.variables.assign(name, Some(value));
    }

    pub(crate) fn unset(&mut self, name: &str) {
        self.note_use(name, Use::Unset, None);
        self.variables.assign(name, None);
    }

    pub(crate) fn regex(&self, pattern: &str) -> Result<Rc<Regex>, RegexError> {
        /// Patterns built from variables could otherwise pile up without end.
        const MOST_KEPT: usize = 1024;
        let mut regexes = self.regexes.borrow_mut();
        if let Some(regex) = regexes.get(pattern) {
            return Ok(Rc::clone(regex));
        }
        if regexes.len() == MOST_KEPT {
            regexes.clear();
        }
        let regex = Rc::new(Regex::new(pattern)?);
        if regex.group_count() >= MATCH_VARIABLES.len() && !self.has(change::MANY_REGEX_GROUPS) {
            return Err(RegexError::TooManyGroups);
        }
        regexes.insert(pattern.to_owned(), Rc::clone(&regex));
        Ok(regex)
    }

    /// Empties the `CMAKE_MATCH_n` that the last match set.
    pub(crate) fn clear_matches(&mut self) {
        let Some(count) = self.get("CMAKE_MATCH_COUNT") else {
            return;
        };
        let count = value::leading_integer(count).map_or(0, |(count, _)| count.max(0) as usize);
        for name in MATCH_VARIABLES.iter().take(count + 1) {
            if !self.value(name).is_empty() {
                self.set(name, "");
            }
        }
        self.set("CMAKE_MATCH_COUNT", "0");
    }

    /// Sets `CMAKE_MATCH_n` for each group of `subject` that matched something.
    pub(crate) fn store_matches(&mut self, subject: &str, captures: &Captures) {
        let mut count = String::new();
        for (group, name) in MATCH_VARIABLES.iter().enumerate() {
            if let Some(range) = captures.get(group).filter(|range| !range.is_empty()) {
                self.set(name, &subject[range]);
                count = group.to_string();
            }
        }
        self.set("CMAKE_MATCH_COUNT", count);
    }
}

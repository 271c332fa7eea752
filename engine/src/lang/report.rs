//! Reporting from the running command.

use std::rc::Rc;

use super::execute::Frame;
use super::{Action, Category, Interpreter, PolicyState, value};
use crate::diagnostic::{Diagnostic, Event, Location, Severity};
use crate::release::{Policy, change, policy};
use crate::text;

/// A runaway recursion is a thousand calls deep; the innermost and outermost tell the story.
const FRAMES_SHOWN_AT_EACH_END: usize = 40;

/// The calls that were running at some moment, for an error that only shows later.
#[derive(Clone)]
pub(crate) struct Place(Rc<[Frame]>);

impl std::fmt::Debug for Place {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        Interpreter::backtrace(&self.0).fmt(formatter)
    }
}

impl Interpreter {
    pub(crate) fn place(&self) -> Place {
        Place(self.stack.iter().cloned().collect())
    }

    /// As [`Self::send_error`], at an earlier place if there is one.
    pub(crate) fn error_at(&self, place: Option<&Place>, message: &str) {
        self.failed.set(true);
        let stack = place.map_or(Vec::new(), |place| Self::backtrace(&place.0));
        self.emit(Event::Diagnostic(Diagnostic::new(
            Severity::Error,
            "CMake Error",
            message,
            stack,
        )));
    }

    pub(crate) fn emit(&self, event: Event) {
        (self.sink)(event);
    }

    pub(crate) fn send_events_to(&mut self, sink: impl Fn(Event) + 'static) {
        self.sink = std::rc::Rc::new(sink);
    }

    /// Opens a search of the explanation, at the running command.
    pub(crate) fn begin_search(&self, command: &str, subject: &str) {
        if self.explain.is_on() {
            (self.explain).begin(
                command,
                subject,
                Self::backtrace(&self.stack).into_iter().next(),
            );
        }
    }

    /// A `-- ` line on standard output.
    pub(crate) fn status(&self, message: &str) {
        self.explain.hear(message);
        self.emit(Event::Stdout(
            [b"-- ", &*text::to_bytes(message), b"\n"].concat(),
        ));
    }

    /// A plain line on standard error.
    pub(crate) fn notice(&self, message: &str) {
        self.explain.hear(message);
        self.emit(Event::Stderr([&*text::to_bytes(message), b"\n"].concat()));
    }

    /// Reports an error and lets the command go on; it then ends as [`super::Stop::Reported`].
    pub(crate) fn error(&self, message: &str) {
        if let Some(frame) = self.stack.last() {
            frame.failed.set(true);
        }
        self.send_error(message);
    }

    /// Reports an error that fails the run but not the command, as `message(SEND_ERROR)` does.
    pub(crate) fn send_error(&self, message: &str) {
        self.diagnose(Severity::Error, "CMake Error", message);
    }

    /// As [`Self::send_error`], for the few errors to which CMake gives no file and line.
    pub(crate) fn error_without_place(&self, message: &str) {
        self.error_at(None, message);
    }

    pub(crate) fn warning(&self, message: &str) {
        self.diagnose(Severity::Warning, "CMake Warning", message);
    }

    pub(crate) fn author_warning(&self, message: &str) {
        self.warn_in(Category::Author, message);
    }

    pub(crate) fn deprecation(&self, message: &str) {
        self.warn_in(Category::Deprecated, message);
    }

    /// The warning for a policy that is unset where it makes a difference.
    pub(crate) fn warn_unset_policy(&self, policy: Policy, consequence: &str) {
        self.warn_in(
            Category::Policy,
            &format!("Policy {policy} is not set. {consequence}"),
        );
    }

    pub(crate) fn warn_in(&self, category: Category, message: &str) {
        let action = self.action(category);
        if action == Action::Ignore {
            return;
        }
        let (severity, word) = match category {
            _ if action > Action::Warn => (Severity::Error, "Error"),
            Category::Deprecated => (Severity::Deprecation, "Warning"),
            _ => (Severity::AuthorWarning, "Warning"),
        };
        let heading = if self.has(change::DIAGNOSTIC_CATEGORIES) {
            format!("CMake {word} ({})", category.label())
        } else if category == Category::Deprecated {
            format!("CMake Deprecation {word}")
        } else {
            format!("CMake {word} (dev)")
        };
        self.diagnose(severity, &heading, message);
        if action == Action::FatalError {
            self.halted.set(true);
        }
    }

    /// The cache entries that older releases used still give the category its first action.
    pub(crate) fn adopt_deprecation_entries(&mut self) {
        let action = match (
            self.cache.value("CMAKE_ERROR_DEPRECATED"),
            self.cache.value("CMAKE_WARN_DEPRECATED"),
        ) {
            (Some(error), _) if value::is_on(error) => Action::SendError,
            (_, Some(warn)) if value::is_off(warn) => Action::Ignore,
            _ => return,
        };
        if self.has(change::DIAGNOSTIC_CATEGORIES) {
            self.categories
                .change(|actions| actions[Category::Deprecated as usize] = action);
        }
    }

    fn action(&self, category: Category) -> Action {
        let current = self.categories.current()[category as usize];
        let cached = |name: &str| self.cache.value(name);
        let by_category = self.has(change::DIAGNOSTIC_CATEGORIES);
        if category == Category::Deprecated {
            if self.policy(policy::DEPRECATION_VARIABLES_IGNORED) == PolicyState::New {
                return current;
            }
            // Only `message` obeyed the normal variables until the categories came.
            let is_message = self.stack.last().is_some_and(|frame| frame.runs("message"));
            let setting = |name| {
                if is_message || by_category {
                    self.peek(name)
                } else {
                    cached(name)
                }
            };
            match (
                setting("CMAKE_ERROR_DEPRECATED"),
                setting("CMAKE_WARN_DEPRECATED"),
            ) {
                (Some(error), _) if value::is_on(error) && is_message => Action::FatalError,
                (Some(error), _) if value::is_on(error) => Action::SendError,
                (_, Some(warn)) if value::is_off(warn) => Action::Ignore,
                _ => current,
            }
        } else if by_category {
            current
        } else if cached("CMAKE_SUPPRESS_DEVELOPER_ERRORS").is_some_and(value::is_off) {
            Action::SendError
        } else if cached("CMAKE_SUPPRESS_DEVELOPER_WARNINGS").is_some_and(value::is_on) {
            Action::Ignore
        } else {
            current
        }
    }

    fn diagnose(&self, severity: Severity, heading: &str, message: &str) {
        if severity == Severity::Warning {
            self.explain.hear(message);
        } else if severity == Severity::Error {
            self.failed.set(true);
            self.explain.hear_error(message);
        }
        let diagnostic = Diagnostic::new(severity, heading, message, Self::backtrace(&self.stack));
        self.emit(Event::Diagnostic(diagnostic));
    }

    /// Prints `message` with the whole call stack. It is no warning, and nothing turns it off.
    pub(super) fn debug_log(&self, message: &str) {
        let log = Diagnostic::new(
            Severity::Warning,
            "CMake Debug Log",
            message,
            Self::call_stack(&self.stack),
        );
        self.notice(&log.to_string());
    }

    /// Both ends of the call stack.
    fn backtrace(stack: &[Frame]) -> Vec<Location> {
        let mut places = Self::call_stack(stack);
        if places.len() > 2 * FRAMES_SHOWN_AT_EACH_END {
            places.drain(FRAMES_SHOWN_AT_EACH_END..places.len() - FRAMES_SHOWN_AT_EACH_END);
        }
        places
    }

    /// The running command, then the calls that led to it.
    fn call_stack(stack: &[Frame]) -> Vec<Location> {
        // Only a project's files are shown relative to its directory.
        let outermost = stack.iter().find(|frame| !frame.file.is_empty());
        let top_source = outermost
            .and_then(|frame| frame.file.strip_suffix("CMakeLists.txt"))
            .unwrap_or_default();
        (stack.iter().rev().enumerate())
            .filter(|(depth, frame)| *depth == 0 || frame.command.is_some())
            .filter(|(_, frame)| !frame.file.is_empty())
            .map(|(_, frame)| {
                let relative = frame.file.strip_prefix(top_source);
                let command = frame.command.as_ref().map(|command| &*command.name);
                Location::new(relative.unwrap_or(&frame.file), frame.line, command)
            })
            .collect()
    }
}

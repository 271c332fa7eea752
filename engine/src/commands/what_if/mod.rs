//! For `--explain`: which policy or setting would change the answer of a find command.
//!
//! Nothing is guessed. The call runs again on a copy of the interpreter as it was before, with
//! some of what it consulted changed, and halving narrows that down to what matters.

mod answer;
mod change;

use std::cell::Cell;
use std::rc::Rc;

use crate::diagnostic::{Event, Severity};
use crate::explain::{Cause, Recorder};
use crate::files::Replays;
use crate::lang::{Builtin, Interpreter, Outcome, Stop};
use answer::Answer;
pub(super) use answer::Sought;
use change::Change;

/// For each kind of change.
const MOST_RUNS: usize = 16;

/// Runs a find command, and if its search is recorded, learns what its answer depends on.
pub(super) fn explore(
    cx: &mut Interpreter,
    command: Builtin,
    arguments: &[String],
    sought: Sought,
) -> Outcome {
    let name = arguments.first().map_or("", String::as_str);
    if !cx.explain.awaits_outermost() {
        return command(cx, arguments);
    }
    let recorder = std::mem::take(&mut cx.explain);
    cx.files.replays = Some(Replays::default());
    let before = cx.clone();
    cx.explain = recorder;
    let earlier_searches = cx.explain.count();
    cx.explain.take_footprint();
    let outcome = command(cx, arguments);
    cx.files.replays = None;
    let footprint = cx.explain.take_footprint();
    if !cx.explain.shows_any_from(earlier_searches) {
        return outcome;
    }
    if let Err(Stop::Failed(message) | Stop::Fatal(message)) = &outcome {
        cx.explain.add_error(message);
    }
    let answer = Answer::read(cx, sought, name, footprint.has_error || outcome.is_err());
    let call = Call {
        before,
        command,
        arguments,
        sought,
        answer,
        runs_left: Cell::new(0),
        is_repeatable: Cell::new(None),
    };
    if footprint.has_silent_refusal && !call.answer.is_found() {
        cx.explain
            .adopt_refusals(call.run(&[], Recorder::ignoring_quiet()).record);
    }
    if sought == Sought::Package {
        let settings = change::unset_settings(&call.before, &footprint, name);
        settings.for_each(|setting| cx.explain.add_unset_setting(setting));
    }
    let environment = cx.environment.names_asked();
    for changes in change::candidates(&call.before, &footprint, &environment, sought) {
        call.runs_left.set(MOST_RUNS);
        for (changes, other) in call.alternatives(&Vec::from_iter(&changes)) {
            let cause = changes[0].cause();
            if let Some(outcome) = other.told_against(&call.answer, cause) {
                cx.explain
                    .add_alternative(cause, &change::describe(&changes), &outcome);
            }
        }
    }
    outcome
}

/// A call that has run, and can run again.
struct Call<'a> {
    before: Interpreter,
    command: Builtin,
    arguments: &'a [String],
    sought: Sought,
    answer: Answer,
    runs_left: Cell<usize>,
    is_repeatable: Cell<Option<bool>>,
}

struct Rerun {
    answer: Answer,
    record: Recorder,
}

impl Call<'_> {
    fn alternatives<'c>(&self, changes: &[&'c Change]) -> Vec<(Vec<&'c Change>, Answer)> {
        let are_settings = changes
            .iter()
            .all(|change| change.cause() == Cause::Setting);
        if self.answer.is_found() || !are_settings {
            return self.narrow(changes);
        }
        // Among many, the loss of a setting that is needed would hide the gain from another.
        changes.chunks(1).flat_map(|one| self.narrow(one)).collect()
    }

    /// The smallest sets of `changes` that give another answer, each with that answer.
    fn narrow<'c>(&self, changes: &[&'c Change]) -> Vec<(Vec<&'c Change>, Answer)> {
        let Some(mut answer) = self.other_answer(changes) else {
            return Vec::new();
        };
        let mut needed = changes.to_vec();
        if changes.len() > 1 {
            let (first, second) = changes.split_at(changes.len() / 2);
            let mut found = self.narrow(first);
            found.extend(self.narrow(second));
            if !found.is_empty() {
                return found;
            }
            for spare in changes {
                let mut others = needed.clone();
                others.retain(|change| !std::ptr::eq(*change, *spare));
                if let Some(still) = self.other_answer(&others) {
                    (needed, answer) = (others, still);
                }
            }
        }
        vec![(needed, answer)]
    }

    fn other_answer(&self, changes: &[&Change]) -> Option<Answer> {
        if changes.is_empty() || self.is_repeatable.get() == Some(false) {
            return None;
        }
        self.runs_left.set(self.runs_left.get().checked_sub(1)?);
        let answer_with = |changes| self.run(changes, Recorder::default()).answer;
        let answer =
            Some(answer_with(changes)).filter(|answer| answer.differs_from(&self.answer))?;
        // A difference says nothing if the call differs even when nothing is changed.
        let is_repeatable = (self.is_repeatable.get())
            .unwrap_or_else(|| !answer_with(&[]).differs_from(&self.answer));
        self.is_repeatable.set(Some(is_repeatable));
        Some(answer).filter(|_| is_repeatable && self.before.check_deadline().is_ok())
    }

    /// In silence, and with a build directory of its own, outside which it may write nothing.
    fn run(&self, changes: &[&Change], recorder: Recorder) -> Rerun {
        let mut cx = self.before.clone();
        let has_error = Rc::new(Cell::new(false));
        let seen = Rc::clone(&has_error);
        cx.send_events_to(move |event| {
            if matches!(event, Event::Diagnostic(said) if said.severity() == Severity::Error) {
                seen.set(true);
            }
        });
        cx.explain = recorder;
        cx.files.confine();
        let scratch = cx.files.create_temp_dir().ok();
        if let Some(scratch) = &scratch {
            for name in [
                "CMAKE_BINARY_DIR",
                "CMAKE_CURRENT_BINARY_DIR",
                "PROJECT_BINARY_DIR",
            ] {
                cx.variables.assign(name, Some(scratch.clone()));
            }
            cx.directory_mut().binary.clone_from(scratch);
        }
        changes.iter().for_each(|change| change.apply(&mut cx));
        let has_stopped = (self.command)(&mut cx, self.arguments).is_err();
        let name = self.arguments.first().map_or("", String::as_str);
        let answer = Answer::read(&cx, self.sought, name, has_stopped || has_error.get());
        if let Some(scratch) = scratch {
            cx.files.discard_scratch(&scratch);
        }
        let record = cx.explain;
        Rerun { answer, record }
    }
}

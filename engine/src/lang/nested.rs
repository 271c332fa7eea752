//! A run inside a run, where CMake would start itself again.

use std::rc::Rc;

use super::{Interpreter, Outcome, Setup, Stop};
use crate::diagnostic::Event;

/// A project that configures itself again would otherwise never end.
const MOST_NESTED_RUNS: usize = 16;

impl Interpreter {
    /// A fresh interpreter that starts in `directory` with this one's environment and time limit.
    /// It speaks to `sink`, or else as this one does. Call [`Self::rejoin`] after it.
    pub(crate) fn nested(&self, directory: &str, sink: Option<Rc<dyn Fn(Event)>>) -> Outcome<Self> {
        if self.outer_runs == MOST_NESTED_RUNS {
            return Err(self.lacking(format!(
                "CMake would run inside itself more than {MOST_NESTED_RUNS} deep here."
            )));
        }
        let mut inner = Self::new(Setup {
            files: self.files.starting_in(directory),
            release: self.release,
            commands: self.commands,
            deadline: self.deadline,
            sink: sink.unwrap_or_else(|| Rc::clone(&self.sink)),
        });
        inner.environment = self.environment.clone();
        inner.stack_base = self.stack_base;
        inner.outer_runs = self.outer_runs + 1;
        Ok(inner)
    }

    /// Goes on after a nested run. Its failure is an answer, unless it is cmfind's own.
    pub(crate) fn rejoin(&self, inner: &Self) -> Outcome {
        self.files.forget();
        self.environment.note_questions_of(&inner.environment);
        self.check_deadline()?;
        (inner.lack.take()).map_or(Ok(()), |lack| Err(self.lacking(lack)))
    }

    /// The error for something that CMake can do and cmfind cannot. No outer run takes it for an answer.
    pub(crate) fn lacking(&self, message: String) -> Stop {
        self.lack.replace(Some(message.clone()));
        Stop::Fatal(message)
    }

    /// Fails or ends this run as a nested one that spoke for it did.
    pub(crate) fn share_fate_of(&self, inner: &Self) {
        self.failed.set(self.failed.get() || inner.failed.get());
        self.halted.set(self.halted.get() || inner.halted.get());
    }
}

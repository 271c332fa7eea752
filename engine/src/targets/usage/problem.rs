//! Why targets cannot be used.

use crate::lang::{Interpreter, Place};
use crate::release::change;

pub(super) type Resolved<T> = Result<T, Problem>;

#[derive(Debug)]
pub(crate) struct Problem {
    /// A sentence that names the target and property at fault.
    pub(crate) message: String,
    cause: Cause,
    part: Part,
    /// Where the libraries at fault were set.
    place: Option<Place>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Cause {
    Expression,
    /// What a property names is missing or unknown.
    Value,
}

/// What was being worked out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Part {
    Libraries,
    /// Include directories and definitions.
    Preprocessing,
    Other,
}

impl Problem {
    pub(super) fn of_value(message: String) -> Self {
        Self {
            cause: Cause::Value,
            ..message.into()
        }
    }

    pub(super) fn in_part(self, part: Part) -> Self {
        Self { part, ..self }
    }

    pub(super) fn set_at(self, place: Option<Place>) -> Self {
        Self { place, ..self }
    }

    /// As errors of a trial build.
    pub(crate) fn report(&self, cx: &Interpreter) {
        let times = self.times_reported(cx);
        if self.place.is_some()
            && cx.has(change::TRIAL_PLACES_BAD_LINKS)
            && !cx.has(change::TRIAL_FOLLOWS_LINKS_AGAIN)
        {
            (0..2).for_each(|_| cx.error_at(self.place.as_ref(), &self.message));
        }
        (0..times).for_each(|_| cx.error_without_place(&self.message));
    }

    /// CMake reports a problem each time that a trial build meets it. It evaluates expressions
    /// once more to hand the targets over. See `targets/usage-problems`.
    fn times_reported(&self, cx: &Interpreter) -> usize {
        let evaluations = match self.part {
            Part::Libraries if cx.has(change::TRIAL_FOLLOWS_LINKS_AGAIN) => 3,
            Part::Libraries => 2,
            Part::Preprocessing if !cx.has(change::PREPROCESSING_EVALUATED_ONCE) => 2,
            Part::Preprocessing | Part::Other => 1,
        };
        evaluations + usize::from(self.cause == Cause::Expression)
    }
}

/// The error of a generator expression.
impl From<String> for Problem {
    fn from(message: String) -> Self {
        Self {
            message,
            cause: Cause::Expression,
            part: Part::Other,
            place: None,
        }
    }
}

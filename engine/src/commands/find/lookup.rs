//! One search in progress: the order of attempts, the validator, and the record for `--explain`.

use std::fmt::Display;

use super::arguments::{Kind, Request};
use super::near_misses;
use crate::explain::Finding;
use crate::lang::{Argument, Delimiter, Interpreter, Outcome, Stop};
use crate::search::{Ignored, Origin, Place, seven_steps};

pub(super) struct Lookup<'a> {
    pub(super) cx: &'a mut Interpreter,
    pub(super) request: &'a Request,
    /// An error once the validator has ended the run.
    outcome: Outcome,
}

/// Why a path is not the answer.
#[derive(Clone, Copy)]
pub(super) enum Rejection {
    Missing,
    /// Missing, or something that is not a readable file.
    NoFile,
    NotExecutable,
    EmptyBundle,
    Validator,
}

impl<'a> Lookup<'a> {
    pub(super) fn new(cx: &'a mut Interpreter, request: &'a Request) -> Self {
        Self {
            cx,
            request,
            outcome: Ok(()),
        }
    }

    /// The answer, and whether the run may go on after it is stored.
    pub(super) fn run(mut self, variable: &str) -> (Option<String>, Outcome) {
        let request = self.request;
        let places = seven_steps(self.cx, &request.options).finish(Ignored::read(self.cx));
        (self.cx).begin_search(request.kind.command(), &request.names.join(", "));
        self.cx.explain.name_variable(variable);
        let found = request
            .preference()
            .passes()
            .iter()
            .find_map(|&style| match request.kind {
                Kind::File | Kind::Path => self.header(&places, style),
                Kind::Library => self.library(&places, style),
                Kind::Program => self.program(&places, style),
            });
        if self.cx.explain.shows_open() {
            near_misses::record(self.cx, request, &places, found.as_deref());
        }
        self.cx.explain.end(found.as_deref());
        (found, self.outcome)
    }

    /// The first success of `attempt`: a name at a time, or with `NAMES_PER_DIR` a place at a time.
    pub(super) fn first<Name>(
        &mut self,
        names: &[Name],
        places: &[Place],
        mut attempt: impl FnMut(&mut Self, &Place, &Name) -> Option<String>,
    ) -> Option<String> {
        self.request.name_groups(names).find_map(|group| {
            places
                .iter()
                .find_map(|place| group.iter().find_map(|name| attempt(self, place, name)))
        })
    }

    /// Accepts `candidate` if it is valid.
    pub(super) fn offer(&mut self, origin: &Origin, candidate: &str) -> Option<String> {
        self.validate(origin, candidate)
            .then(|| self.accept(origin, candidate))
    }

    /// Whether the validator, if there is one, takes `candidate`.
    pub(super) fn validate(&mut self, origin: &Origin, candidate: &str) -> bool {
        let validator = self
            .request
            .validator
            .as_ref()
            .filter(|_| self.outcome.is_ok());
        let is_taken = validator.is_none_or(|validator| self.ask(validator, candidate));
        if !is_taken {
            self.reject(origin, candidate, Rejection::Validator);
        }
        is_taken
    }

    /// An error in the validator refuses the candidate, but a fatal one does not.
    /// See `search/validator-fails`.
    fn ask(&mut self, validator: &str, candidate: &str) -> bool {
        let command = self.request.kind.command().to_ascii_uppercase();
        let status = format!("CMAKE_{command}_VALIDATOR_STATUS");
        // The path is expanded once more. See `search/validator-argument-is-expanded`.
        let arguments = [&status, candidate].map(|text| Argument {
            text: text.to_owned(),
            delimiter: Delimiter::Quoted,
        });
        self.cx.variables.push_scope();
        self.cx.set(&status, "ON");
        let outcome = self.cx.call_as_written(validator, arguments.into());
        let is_taken = self.cx.is_on(&status);
        self.cx.variables.pop_scope();
        if matches!(outcome, Err(Stop::Reported)) {
            return false;
        }
        self.outcome = outcome;
        is_taken
    }

    pub(super) fn accept(&self, origin: &Origin, result: &str) -> String {
        if self.cx.explain.is_on() {
            self.cx.explain.attempt(
                result,
                origin.step.title(),
                &origin.to_string(),
                Finding::Found,
            );
        }
        result.to_owned()
    }

    /// Always `None`, for the caller to return.
    pub(super) fn reject(
        &self,
        origin: &Origin,
        path: impl Display,
        rejection: Rejection,
    ) -> Option<String> {
        if self.cx.explain.is_on() {
            let path = path.to_string();
            let verdict = self
                .reason(&path, rejection)
                .map_or(Finding::Absent, |why| Finding::Rejected(why.into()));
            self.cx
                .explain
                .attempt(&path, origin.step.title(), &origin.to_string(), verdict);
        }
        None
    }

    fn reason(&self, path: &str, rejection: Rejection) -> Option<&'static str> {
        let files = &self.cx.files;
        match rejection {
            Rejection::Missing => None,
            Rejection::NoFile if files.is_dir(path) => Some("it is a directory"),
            Rejection::NoFile if files.kind(path).is_some() => Some("it may not be read"),
            Rejection::NoFile => files.is_link(path).then_some("it is a link to nothing"),
            Rejection::NotExecutable => Some("it may not be executed"),
            Rejection::EmptyBundle => {
                Some("it holds no program, and hides later bundles of its name")
            }
            Rejection::Validator => Some("the validator refused it"),
        }
    }
}

//! One search in progress: the order of attempts, the validator, and the record for `--explain`.

use std::fmt::Display;

use super::arguments::{Kind, Request};
use super::near_misses;
use crate::explain::Verdict;
use crate::lang::{Argument, Delimiter, Interpreter, Outcome};
use crate::search::{Ignored, Origin, Place, seven_steps};

pub(super) type Found = Outcome<Option<String>>;

pub(super) struct Lookup<'a> {
    pub(super) cx: &'a mut Interpreter,
    pub(super) request: &'a Request,
}

/// Why a path is not the answer.
#[derive(Clone, Copy)]
pub(super) enum Rejection {
    Missing,
    /// Missing, or something that is not a readable file.
    NoFile,
    NotExecutable,
    Validator,
}

pub(super) fn run(cx: &mut Interpreter, request: &Request) -> Found {
    let places = seven_steps(cx, &request.options).finish(Ignored::read(cx));
    cx.explain
        .begin(request.kind.command(), &request.names.join(", "));
    let found = Lookup { cx, request }.every_pass(&places);
    if cx.explain.is_on() && matches!(found, Ok(None)) {
        near_misses::record(cx, request, &places);
    }
    cx.explain
        .end(found.as_ref().ok().and_then(Option::as_deref));
    found
}

impl Lookup<'_> {
    fn every_pass(&mut self, places: &[Place]) -> Found {
        for &style in self.request.preference().passes() {
            let found = match self.request.kind {
                Kind::File | Kind::Path => self.header(places, style)?,
                Kind::Library => self.library(places, style)?,
                Kind::Program => self.program(places, style)?,
            };
            if found.is_some() {
                return Ok(found);
            }
        }
        Ok(None)
    }

    /// The first success of `attempt`: a name at a time, or with `NAMES_PER_DIR` a place at a time.
    pub(super) fn first<Name>(
        &mut self,
        names: &[Name],
        places: &[Place],
        mut attempt: impl FnMut(&mut Self, &Place, &Name) -> Found,
    ) -> Found {
        for group in self.request.name_groups(names) {
            for place in places {
                for name in group {
                    if let Some(found) = attempt(self, place, name)? {
                        return Ok(Some(found));
                    }
                }
            }
        }
        Ok(None)
    }

    /// Whether the validator, if there is one, takes `candidate`.
    pub(super) fn validate(&mut self, origin: &Origin, candidate: &str) -> Outcome<bool> {
        let Some(validator) = &self.request.validator else {
            return Ok(true);
        };
        let status = format!(
            "CMAKE_{}_VALIDATOR_STATUS",
            self.request.kind.command().to_ascii_uppercase()
        );
        self.cx.variables.push_scope();
        self.cx.set(&status, "ON");
        // The path is expanded once more. See `search/validator-argument-is-expanded`.
        let quoted = |text: &str| Argument {
            text: text.to_owned(),
            delimiter: Delimiter::Quoted,
        };
        let outcome = self
            .cx
            .call_as_written(validator, vec![quoted(&status), quoted(candidate)]);
        let is_taken = self.cx.is_on(&status);
        self.cx.variables.pop_scope();
        outcome?;
        if !is_taken {
            self.reject(origin, candidate, Rejection::Validator);
        }
        Ok(is_taken)
    }

    pub(super) fn accept(&self, origin: &Origin, result: &str) -> String {
        if self.cx.explain.is_on() {
            self.cx.explain.attempt(
                result,
                origin.step.title(),
                &origin.to_string(),
                Verdict::Found,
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
                .map_or(Verdict::Absent, |why| Verdict::Rejected(why.into()));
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
            Rejection::Validator => Some("the validator refused it"),
        }
    }
}

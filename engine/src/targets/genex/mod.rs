//! Evaluating generator expressions, as they apply to one executable that uses targets.

mod build;
mod data;
mod logic;
mod parse;
mod target;

use rustc_hash::FxHashSet;

use super::{Target, TargetId};
use crate::lang::Interpreter;
use crate::release::{Change, change};
use crate::text;
use parse::{Call, Piece};

/// Expressions that evaluate properties can call each other without end.
const MOST_NESTED: usize = 1000;
const MOST_CALLS: usize = 2_000_000;

/// A value, or a sentence that says what is wrong.
pub(super) type Evaluated<T = String> = Result<T, String>;

/// Which side of `$<LINK_ONLY>` and `$<COMPILE_ONLY>` is wanted.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Purpose {
    Compile,
    Link,
}

/// What is being built.
#[derive(Clone, Copy)]
pub(super) struct Build<'a> {
    pub(super) cx: &'a Interpreter,
    pub(super) consumer: &'a Target,
    pub(super) configuration: &'a str,
    pub(super) language: &'a str,
}

pub(super) struct Evaluator<'a> {
    pub(super) build: Build<'a>,
    purpose: Purpose,
    /// The target whose property is being evaluated.
    owner: &'a Target,
    /// While a transitive property is collected, the ones that have had their turn.
    collected: Option<FxHashSet<(TargetId, String)>>,
    depth: usize,
    calls: usize,
    /// Whether the error is one that CMake reports too, and not a gap in cmfind.
    is_refused: bool,
}

/// One call, with its name evaluated and its arguments not yet.
#[derive(Clone, Copy)]
struct Request<'r> {
    name: &'r str,
    arguments: &'r [Vec<Piece<'r>>],
}

impl<'a> Evaluator<'a> {
    pub(super) fn new(build: Build<'a>, purpose: Purpose) -> Self {
        Self {
            build,
            purpose,
            owner: build.consumer,
            collected: None,
            depth: 0,
            calls: 0,
            is_refused: false,
        }
    }

    /// The error that `work` ends in, if CMake is sure to report it too.
    pub(super) fn refusal(
        mut self,
        work: impl FnOnce(&mut Self) -> Evaluated<()>,
    ) -> Option<String> {
        work(&mut self).err().filter(|_| self.is_refused)
    }

    fn refuse<T>(&mut self, message: String) -> Evaluated<T> {
        self.is_refused = true;
        Err(message)
    }

    /// Evaluates `text` as a property of `owner`.
    pub(super) fn evaluate(&mut self, owner: &'a Target, text: &str) -> Evaluated {
        if !text.contains("$<") {
            return Ok(text.to_owned());
        }
        let outer = std::mem::replace(&mut self.owner, owner);
        let value = parse::parse(text).and_then(|pieces| self.pieces(&pieces));
        self.owner = outer;
        value
    }

    fn pieces(&mut self, pieces: &[Piece]) -> Evaluated {
        let mut value = String::new();
        for piece in pieces {
            match piece {
                Piece::Text(text) => value.push_str(text),
                Piece::Call(call) => value.push_str(&self.call(call)?),
            }
            if value.len() > text::MAX_LENGTH {
                return Err("A generator expression gives too long a value.".to_owned());
            }
        }
        Ok(value)
    }

    fn call(&mut self, call: &Call) -> Evaluated {
        if self.depth == MOST_NESTED || self.calls == MOST_CALLS {
            return Err(format!("{} does not come to an end.", call.source));
        }
        (self.depth, self.calls) = (self.depth + 1, self.calls + 1);
        let value = self.pieces(&call.name).and_then(|name| {
            let request = Request {
                name: &name,
                arguments: &call.arguments,
            };
            self.answer(request)?.ok_or_else(|| {
                format!(
                    "{} is not a generator expression that cmfind knows for CMake {}.",
                    call.source, self.build.cx.release
                )
            })
        });
        self.depth -= 1;
        value
    }

    fn answer(&mut self, request: Request) -> Evaluated<Option<String>> {
        if first_release(request.name).is_some_and(|since| !self.build.cx.has(since)) {
            return Ok(None);
        }
        for family in [logic::answer, build::answer, target::answer, data::answer] {
            if let Some(value) = family(self, request)? {
                return Ok(Some(value));
            }
        }
        Ok(None)
    }

    fn all(&mut self, request: Request) -> Evaluated<Vec<String>> {
        request
            .arguments
            .iter()
            .map(|argument| self.pieces(argument))
            .collect()
    }

    fn exactly<const N: usize>(&mut self, request: Request) -> Evaluated<[String; N]> {
        self.all(request)?
            .try_into()
            .map_err(|_| request.needs(&format!("exactly {N} argument(s)")))
    }

    /// As [`Self::exactly`], but the last argument may have commas in it.
    fn at_least<const N: usize>(&mut self, request: Request) -> Evaluated<[String; N]> {
        let mut values = self.all(request)?;
        if values.len() > N {
            let last = values.split_off(N - 1).join(",");
            values.push(last);
        }
        values
            .try_into()
            .map_err(|_| request.needs(&format!("{N} argument(s)")))
    }

    fn content(&mut self, request: Request) -> Evaluated {
        self.at_least(request).map(|[content]| content)
    }
}

impl Request<'_> {
    fn needs(self, what: &str) -> String {
        format!("$<{}> needs {what}.", self.name)
    }
}

fn bit(is_true: bool) -> String {
    u8::from(is_true).to_string()
}

fn first_release(name: &str) -> Option<Change> {
    Some(match name {
        "VERSION_LESS_EQUAL" | "VERSION_GREATER_EQUAL" => change::VERSION_OR_EQUAL_EXPRESSIONS,
        "IF" => change::IF_EXPRESSION,
        "IN_LIST"
        | "TARGET_EXISTS"
        | "TARGET_NAME_IF_EXISTS"
        | "GENEX_EVAL"
        | "TARGET_GENEX_EVAL" => change::TARGET_QUERY_EXPRESSIONS,
        "FILTER" | "REMOVE_DUPLICATES" | "COMPILE_LANG_AND_ID" => change::FILTER_EXPRESSIONS,
        "LINK_LANGUAGE" | "LINK_LANG_AND_ID" | "HOST_LINK" | "DEVICE_LINK" => {
            change::LINK_LANGUAGE_EXPRESSIONS
        }
        "LINK_LIBRARY" | "LINK_GROUP" | "PATH" | "PATH_EQUAL" => change::LINK_FEATURES,
        "BUILD_LOCAL_INTERFACE" => change::LOCAL_INTERFACE_EXPRESSION,
        "LIST" | "COMPILE_ONLY" => change::LIST_EXPRESSIONS,
        "QUOTE" => change::QUOTE_EXPRESSION,
        "STRING" | "STRLESS" | "STRGREATER" | "STRLESS_EQUAL" | "STRGREATER_EQUAL" => {
            change::STRING_EXPRESSIONS
        }
        _ if name.contains("_COMPILER_LINKER_") => change::LINKER_EXPRESSIONS,
        _ if name.ends_with("_COMPILER_FRONTEND_VARIANT") => change::QUOTE_EXPRESSION,
        _ => return None,
    })
}

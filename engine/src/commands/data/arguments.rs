//! What the commands of this group share in reading their arguments.

use std::rc::Rc;

use crate::lang::Builtin;
use crate::lang::{Interpreter, Outcome, Stop, value};
use crate::regex::{Regex, RegexError};
use crate::release::Change;
use crate::text;

/// A subcommand's name, the change that introduced it, and its code, which gets the arguments
/// after the name.
pub(super) type Subcommand = (&'static str, Option<Change>, Builtin);

pub(super) fn dispatch(cx: &mut Interpreter, table: &[Subcommand], args: &[String]) -> Outcome {
    let Some((name, rest)) = args.split_first() else {
        return fail("A subcommand is missing.");
    };
    match table.iter().find(|(known, ..)| known == name) {
        Some(&(_, since, run)) if since.is_none_or(|change| cx.has(change)) => run(cx, rest),
        Some(_) => fail(format!(
            "The subcommand {name} is newer than this release of CMake."
        )),
        None => fail(format!("There is no subcommand \"{name}\".")),
    }
}

pub(super) fn fail<T>(message: impl Into<String>) -> Outcome<T> {
    Err(Stop::Failed(message.into()))
}

/// The error for arguments that do not fit a signature.
pub(super) fn usage<T>(signature: &str) -> Outcome<T> {
    fail(format!("The arguments do not fit: {signature}"))
}

pub(super) fn unexpected<T>(argument: &str) -> Outcome<T> {
    fail(format!("The argument \"{argument}\" is not expected here."))
}

/// Refuses a result before it is built, if it would be too long to keep.
pub(super) fn check_length(length: usize) -> Outcome {
    if length > text::MAX_LENGTH {
        return Err(Stop::Fatal(format!(
            "The result would be longer than {} MiB.",
            text::MAX_LENGTH >> 20
        )));
    }
    Ok(())
}

/// The items with `glue` between them.
pub(super) fn join_checked(items: &[impl std::borrow::Borrow<str>], glue: &str) -> Outcome<String> {
    check_length(items.len().saturating_mul(glue.len()))?;
    Ok(items.join(glue))
}

pub(super) fn on_off(truth: bool) -> &'static str {
    if truth { "ON" } else { "OFF" }
}

pub(super) fn one_zero(truth: bool) -> &'static str {
    if truth { "1" } else { "0" }
}

/// C's `atoi`: the number that `text` starts with, cut to 32 bits, or else 0.
pub(super) fn leading_integer(text: &str) -> i64 {
    value::leading_integer(text).map_or(0, |(number, _)| i64::from(number as i32))
}

pub(super) fn compile(cx: &Interpreter, pattern: &str) -> Outcome<Rc<Regex>> {
    cx.regex(pattern).or_else(|error| {
        fail(format!(
            "The regular expression \"{pattern}\" is unusable: {error}."
        ))
    })
}

impl From<RegexError> for Stop {
    fn from(error: RegexError) -> Self {
        Self::Failed(format!("A regular expression is unusable: {error}."))
    }
}

/// The same error, as one that ends the run.
pub(super) fn fatal(stop: Stop) -> Stop {
    match stop {
        Stop::Failed(message) => Stop::Fatal(message),
        other => other,
    }
}

/// A decimal number that is all of `text`, but for blanks before it.
pub(super) fn whole_integer<T: std::str::FromStr>(text: &str) -> Option<T> {
    text.trim_start_matches(crate::words::is_space).parse().ok()
}

/// How many values follow a keyword.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Arity {
    Flag,
    One,
    Many,
}

/// A keyword as it was met, with its values.
#[derive(Debug)]
struct Use<'a> {
    keyword: &'a str,
    arity: Arity,
    values: Vec<&'a str>,
}

/// Arguments sorted by keyword. A keyword always ends the values of the one before it.
#[derive(Debug, Default)]
pub(super) struct Keywords<'a> {
    uses: Vec<Use<'a>>,
    /// The arguments that belong to no keyword.
    pub(super) others: Vec<&'a str>,
}

impl<'a> Keywords<'a> {
    pub(super) fn parse(args: &'a [impl AsRef<str>], known: &[(&str, Arity)]) -> Self {
        let mut parsed = Self::default();
        for argument in args.iter().map(AsRef::as_ref) {
            if let Some(&(_, arity)) = known.iter().find(|(keyword, _)| *keyword == argument) {
                parsed.uses.push(Use {
                    keyword: argument,
                    arity,
                    values: Vec::new(),
                });
                continue;
            }
            match parsed.uses.last_mut() {
                Some(Use {
                    arity: Arity::Many,
                    values,
                    ..
                }) => values.push(argument),
                Some(Use {
                    arity: Arity::One,
                    values,
                    ..
                }) if values.is_empty() => values.push(argument),
                _ => parsed.others.push(argument),
            }
        }
        parsed
    }

    /// As `parse`, where every argument must belong to a keyword and every keyword have a value.
    pub(super) fn parse_strictly(args: &'a [String], known: &[(&str, Arity)]) -> Outcome<Self> {
        let parsed = Self::parse(args, known);
        parsed.require_values()?;
        parsed
            .others
            .first()
            .copied()
            .map_or(Ok(parsed), unexpected)
    }

    /// Forgets a keyword that comes right after itself.
    pub(super) fn ignore_direct_repeats(&mut self) {
        self.uses.dedup_by_key(|used| used.keyword);
    }

    pub(super) fn has(&self, keyword: &str) -> bool {
        self.uses.iter().any(|used| used.keyword == keyword)
    }

    pub(super) fn values(&self, keyword: &str) -> impl Iterator<Item = &'a str> {
        let uses = self.uses.iter().filter(move |used| used.keyword == keyword);
        uses.flat_map(|used| used.values.iter().copied())
    }

    /// The last value given.
    pub(super) fn value(&self, keyword: &str) -> Option<&'a str> {
        self.values(keyword).last()
    }

    pub(super) fn without_values(&self) -> impl Iterator<Item = &'a str> {
        let bare = self
            .uses
            .iter()
            .filter(|used| used.arity != Arity::Flag && used.values.is_empty());
        bare.map(|used| used.keyword)
    }

    pub(super) fn require_values(&self) -> Outcome {
        match self.without_values().next() {
            Some(keyword) => fail(format!("{keyword} needs a value.")),
            None => Ok(()),
        }
    }
}

/// Those of the keywords that this release knows.
pub(super) fn known_keywords<'a>(
    cx: &Interpreter,
    keywords: &[(&'a str, Arity, Option<Change>)],
) -> Vec<(&'a str, Arity)> {
    let known = keywords
        .iter()
        .filter(|(.., since)| since.is_none_or(|change| cx.has(change)));
    known.map(|&(keyword, arity, _)| (keyword, arity)).collect()
}

/// A requested length within what is available; -1 asks for all of it.
pub(super) fn clipped_length(requested: i64, available: usize) -> Outcome<usize> {
    if requested < -1 {
        return fail(format!("The length {requested} is below -1."));
    }
    Ok(usize::try_from(requested).map_or(available, |length| length.min(available)))
}

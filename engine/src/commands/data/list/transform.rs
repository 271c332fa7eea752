//! `list(TRANSFORM)`.

use super::callback::Callback;
use super::select::Test;
use super::{owned_items_of, position};
use crate::commands::data::arguments::{check_length, fail, unexpected, usage, whole_integer};
use crate::commands::data::string::{self, Replacer};
use crate::lang::{Interpreter, Outcome};
use crate::release::change;

enum Action<'a> {
    Append(&'a str),
    Prepend(&'a str),
    Convert(fn(&str) -> String),
    Replace(Replacer),
    Apply(Callback<'a>),
}

impl<'a> Action<'a> {
    /// The action, and the arguments after it.
    fn parse(
        cx: &mut Interpreter,
        name: &str,
        args: &'a [String],
    ) -> Outcome<(Self, &'a [String])> {
        Ok(match (name, args) {
            ("APPEND", [text, rest @ ..]) => (Self::Append(text), rest),
            ("PREPEND", [text, rest @ ..]) => (Self::Prepend(text), rest),
            ("TOUPPER", _) => (Self::Convert(str::to_ascii_uppercase), args),
            ("TOLOWER", _) => (Self::Convert(str::to_ascii_lowercase), args),
            ("STRIP", _) => (Self::Convert(string::strip), args),
            ("GENEX_STRIP", _) => (Self::Convert(string::expression_stripper(cx)), args),
            ("REPLACE", [pattern, replacement, rest @ ..]) => {
                if !cx.has(change::TRANSFORM_HIDES_MATCHES) {
                    cx.clear_matches();
                }
                let stores_matches = !cx.has(change::TRANSFORM_HIDES_MATCHES)
                    || cx.has(change::TRANSFORM_STORES_MATCHES);
                (
                    Self::Replace(Replacer::new(cx, pattern, replacement, stores_matches)?),
                    rest,
                )
            }
            ("APPLY", [function, rest @ ..]) if cx.has(change::LIST_CALLBACKS) => {
                (Self::Apply(Callback::new(cx, function)?), rest)
            }
            _ => {
                return fail(format!(
                    "TRANSFORM has no action \"{name}\", or it needs more arguments."
                ));
            }
        })
    }

    fn apply(&self, cx: &mut Interpreter, item: &str) -> Outcome<String> {
        match self {
            Self::Append(text) => Ok([item, text].concat()),
            Self::Prepend(text) => Ok([text, item].concat()),
            Self::Convert(conversion) => Ok(conversion(item)),
            Self::Replace(replacer) => replacer.replace(cx, item),
            Self::Apply(callback) => callback.call(cx, &[item]),
        }
    }
}

enum Selector<'a> {
    All,
    At(Vec<i64>),
    For { first: i64, last: i64, step: usize },
    Passing(Test<'a>),
}

impl<'a> Selector<'a> {
    /// The selector, and the arguments after it.
    fn parse(
        cx: &mut Interpreter,
        keyword: &str,
        args: &'a [String],
    ) -> Outcome<(Self, &'a [String])> {
        let numbers: Vec<i64> = args
            .iter()
            .map_while(|text| whole_integer::<i32>(text).map(i64::from))
            .collect();
        let rest = &args[numbers.len()..];
        match (keyword, &numbers[..], args) {
            ("AT", [_, ..], _) => Ok((Self::At(numbers), rest)),
            ("FOR", &[first, last], _) => Ok((
                Self::For {
                    first,
                    last,
                    step: 1,
                },
                rest,
            )),
            ("FOR", &[first, last, step @ 1..=i64::MAX], _) => Ok((
                Self::For {
                    first,
                    last,
                    step: step as usize,
                },
                rest,
            )),
            ("AT" | "FOR", _, _) => usage("AT <index>..., or FOR <first> <last> [<positive step>]"),
            (_, _, [value, rest @ ..]) => match Test::parse(cx, keyword, value)? {
                Some(test) => Ok((Self::Passing(test), rest)),
                None => unexpected(keyword),
            },
            _ => unexpected(keyword),
        }
    }

    /// The positions to visit. `AT` may name one twice.
    fn positions(&self, cx: &Interpreter, length: usize) -> Outcome<Vec<usize>> {
        match *self {
            Self::All | Self::Passing(_) => Ok((0..length).collect()),
            Self::At(ref indexes) => indexes
                .iter()
                .map(|&index| position(index, length))
                .collect(),
            Self::For { first, last, step } => {
                let (first, last) = (position(first, length)?, position(last, length)?);
                if first > last && cx.has(change::TRANSFORM_CHECKS_RANGE) {
                    return fail(format!("FOR starts at {first}, after its end at {last}."));
                }
                Ok((first..=last).step_by(step).collect())
            }
        }
    }
}

pub(super) fn transform(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [name, action, rest @ ..] = args else {
        return usage("TRANSFORM <list> <action> [<selector>] [OUTPUT_VARIABLE <out-var>]");
    };
    let (action, mut rest) = Action::parse(cx, action, rest)?;
    let mut selector = Selector::All;
    let mut out = name;
    while let [keyword, after @ ..] = rest {
        match (after, &selector) {
            ([variable, after @ ..], _) if keyword == "OUTPUT_VARIABLE" => {
                (out, rest) = (variable, after)
            }
            (_, Selector::All) => (selector, rest) = Selector::parse(cx, keyword, after)?,
            _ => return unexpected(keyword),
        }
    }
    let Some(mut items) = owned_items_of(cx, name) else {
        cx.set(out, "");
        return Ok(());
    };
    let mut written = 0;
    for at in selector.positions(cx, items.len())? {
        if let Selector::Passing(test) = &selector
            && !test.holds(cx, &items[at])?
        {
            continue;
        }
        items[at] = action.apply(cx, &items[at])?;
        written += items[at].len();
        check_length(written)?;
    }
    cx.set(out, items.join(";"));
    Ok(())
}

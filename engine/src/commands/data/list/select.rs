//! Choosing items by a regular expression or a predicate, and `list(FILTER)`.

use std::rc::Rc;

use super::callback::Callback;
use super::edit;
use crate::commands::data::arguments::{compile, usage};
use crate::lang::{Interpreter, Outcome};
use crate::regex::Regex;
use crate::release::change;

pub(super) enum Test<'a> {
    Regex(Rc<Regex>),
    Predicate(Callback<'a>),
}

impl<'a> Test<'a> {
    /// `None` if `keyword` starts no test.
    pub(super) fn parse(
        cx: &mut Interpreter,
        keyword: &str,
        value: &'a str,
    ) -> Outcome<Option<Self>> {
        Ok(match keyword {
            "REGEX" => Some(Self::Regex(compile(cx, value)?)),
            "PREDICATE" if cx.has(change::LIST_CALLBACKS) => {
                Some(Self::Predicate(Callback::new(cx, value)?))
            }
            _ => None,
        })
    }

    pub(super) fn holds(&self, cx: &mut Interpreter, item: &str) -> Outcome<bool> {
        match self {
            Self::Regex(regex) => Ok(regex.is_match(item)?),
            Self::Predicate(callback) => callback.holds(cx, &[item]),
        }
    }
}

pub(super) fn filter(cx: &mut Interpreter, args: &[String]) -> Outcome {
    const SIGNATURE: &str = "FILTER <list> INCLUDE|EXCLUDE REGEX <regex>|PREDICATE <function>";
    let (name, keeps_matches, keyword, rest) = match args {
        [name, mode, keyword, rest @ ..] if mode == "INCLUDE" || mode == "EXCLUDE" => {
            (name, mode == "INCLUDE", keyword, rest)
        }
        _ => return usage(SIGNATURE),
    };
    edit(cx, name, |cx, items| {
        let [value] = rest else {
            return usage(SIGNATURE);
        };
        let Some(test) = Test::parse(cx, keyword, value)? else {
            return usage(SIGNATURE);
        };
        for item in std::mem::take(items) {
            if test.holds(cx, &item)? == keeps_matches {
                items.push(item);
            }
        }
        Ok(())
    })
}

//! The functions that `list` calls for an answer about its items.

use crate::commands::data::arguments::fail;
use crate::lang::{Interpreter, Outcome, value};

/// Where the function leaves its answer. A nested call has a scope of its own, so one name will do.
const ANSWER: &str = "_cmfind_list_answer_";

pub(super) struct Callback<'a>(&'a str);

impl<'a> Callback<'a> {
    pub(super) fn new(cx: &Interpreter, name: &'a str) -> Outcome<Self> {
        if !cx.is_function(name) {
            return fail(format!("\"{name}\" is not the name of a function."));
        }
        Ok(Self(name))
    }

    pub(super) fn call(&self, cx: &mut Interpreter, inputs: &[&str]) -> Outcome<String> {
        let args: Vec<String> = inputs
            .iter()
            .chain(&[ANSWER])
            .map(|&text| text.to_owned())
            .collect();
        cx.unset(ANSWER);
        cx.call(self.0, &args)?;
        let answer = cx.get(ANSWER).map(str::to_owned);
        cx.unset(ANSWER);
        answer.map_or_else(
            || {
                fail(format!(
                    "The function {} did not set its output variable.",
                    self.0
                ))
            },
            Ok,
        )
    }

    pub(super) fn holds(&self, cx: &mut Interpreter, inputs: &[&str]) -> Outcome<bool> {
        Ok(value::is_on(&self.call(cx, inputs)?))
    }
}

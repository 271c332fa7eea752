//! The arguments of `execute_process`.

use std::collections::BTreeMap;

use crate::commands::toolchain::tool_mode::{Edits, modify};
use crate::lang::{Interpreter, Outcome, Stop};
use crate::release::change;

const FATAL: &str = "COMMAND_ERROR_IS_FATAL";

#[derive(Default)]
pub(super) struct Request<'a> {
    pub(super) commands: Vec<&'a [String]>,
    options: BTreeMap<&'a str, &'a [String]>,
}

/// The most values that a keyword takes.
fn keyword(cx: &Interpreter, word: &str) -> Option<usize> {
    let (most, since) = match word {
        "COMMAND" => (usize::MAX, None),
        "WORKING_DIRECTORY" | "TIMEOUT" | "RESULT_VARIABLE" | "OUTPUT_VARIABLE"
        | "ERROR_VARIABLE" | "INPUT_FILE" | "OUTPUT_FILE" | "ERROR_FILE" => (1, None),
        "OUTPUT_QUIET"
        | "ERROR_QUIET"
        | "OUTPUT_STRIP_TRAILING_WHITESPACE"
        | "ERROR_STRIP_TRAILING_WHITESPACE" => (0, None),
        "ENCODING" => (1, Some(change::PROCESS_ENCODING)),
        "RESULTS_VARIABLE" => (1, Some(change::RESULTS_VARIABLE)),
        "COMMAND_ECHO" => (1, Some(change::COMMAND_ECHO)),
        "ECHO_OUTPUT_VARIABLE" | "ECHO_ERROR_VARIABLE" => (0, Some(change::ECHO_CAPTURED)),
        FATAL => (1, Some(change::FATAL_PROCESS_ERRORS)),
        "ENVIRONMENT" | "ENVIRONMENT_MODIFICATION" => {
            (usize::MAX, Some(change::PROCESS_ENVIRONMENT))
        }
        _ => return None,
    };
    since.is_none_or(|change| cx.has(change)).then_some(most)
}

impl<'a> Request<'a> {
    pub(super) fn parse(cx: &Interpreter, mut rest: &'a [String]) -> Outcome<Self> {
        let mut request = Self::default();
        while let Some((word, after)) = rest.split_first() {
            let most = keyword(cx, word)
                .ok_or_else(|| format!("execute_process does not take \"{word}\"."))?;
            let count = after
                .iter()
                .take(most)
                .take_while(|value| keyword(cx, value).is_none())
                .count();
            let values;
            (values, rest) = after.split_at(count);
            if values.is_empty() && (most == 1 || word == "COMMAND") {
                return Err(format!("{word} lacks a value.").into());
            } else if word == "COMMAND" {
                request.commands.push(values);
            } else {
                request.options.insert(word, values);
            }
        }
        if request.commands.is_empty() {
            return Err("execute_process needs a COMMAND.".into());
        }
        match request.fatal_failures(cx) {
            "" | "ANY" | "LAST" => Ok(request),
            "NONE" if cx.has(change::FATAL_PROCESS_ERRORS_BY_DEFAULT) => Ok(request),
            other => Err(format!("{FATAL} cannot be \"{other}\".").into()),
        }
    }

    pub(super) fn has(&self, keyword: &str) -> bool {
        self.options.contains_key(keyword)
    }

    fn all(&self, keyword: &str) -> &'a [String] {
        self.options.get(keyword).copied().unwrap_or_default()
    }

    pub(super) fn one(&self, keyword: &str) -> Option<&'a str> {
        self.all(keyword)
            .first()
            .map(String::as_str)
            .filter(|value| !value.is_empty())
    }

    pub(super) fn fatal_failures(&self, cx: &'a Interpreter) -> &'a str {
        let is_unchecked = !self.has("RESULT_VARIABLE") && !self.has("RESULTS_VARIABLE");
        let usual = (cx.get("CMAKE_EXECUTE_PROCESS_COMMAND_ERROR_IS_FATAL"))
            .filter(|_| is_unchecked && cx.has(change::FATAL_PROCESS_ERRORS_BY_DEFAULT));
        self.one(FATAL).or(usual).unwrap_or_default()
    }

    pub(super) fn environment(&self, cx: &Interpreter) -> Outcome<Edits> {
        let mut edits = Edits::new();
        for entry in self.all("ENVIRONMENT") {
            let (name, value) = entry.split_once('=').unwrap_or((entry, ""));
            edits.insert(
                name.to_owned(),
                entry.contains('=').then(|| value.to_owned()),
            );
        }
        for operation in self.all("ENVIRONMENT_MODIFICATION") {
            modify(cx, &mut edits, operation).map_err(Stop::Failed)?;
        }
        Ok(edits)
    }
}

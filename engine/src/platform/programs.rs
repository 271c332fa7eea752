//! Finding the toolchain's programs. Root paths and ignore lists apply to them as to any other.

use crate::lang::{Interpreter, Outcome};

/// `find_program(<variable> NAMES <options>…)`, left out of the run's explanation.
pub(super) fn find(cx: &mut Interpreter, variable: &str, options: &[impl AsRef<str>]) -> Outcome {
    let Some(find_program) = cx.builtin("find_program") else {
        return Ok(());
    };
    let mut arguments = vec![variable.to_owned(), "NAMES".to_owned()];
    arguments.extend(options.iter().map(|word| word.as_ref().to_owned()));
    if cx.is_on("CMAKE_FIND_REQUIRED") {
        arguments.push("OPTIONAL".to_owned());
    }
    let explanation = std::mem::take(&mut cx.explain);
    let outcome = find_program(cx, &arguments);
    cx.explain = explanation;
    outcome
}

/// As [`find`], leaving no variable behind.
pub(super) fn first(cx: &mut Interpreter, options: &[impl AsRef<str>]) -> Option<String> {
    const RESULT: &str = "_cmfind_program";
    find(cx, RESULT, options).ok()?;
    let found = cx.is_true(RESULT).then(|| cx.value(RESULT).to_owned());
    cx.unset(RESULT);
    cx.cache.remove(RESULT);
    found
}

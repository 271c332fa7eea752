//! `CMakePushCheckState`.

use crate::lang::Builtin;
use crate::lang::{Interpreter, Outcome};
use crate::release::change;

pub(super) const COMMANDS: &[(&str, Builtin)] = &[
    ("cmake_push_check_state", push),
    ("cmake_pop_check_state", pop),
    ("cmake_reset_check_state", reset),
];

/// The stack is in variables, so that it ends with the scope.
const DEPTH: &str = "__cmfind_check_depth";

fn variables(cx: &Interpreter) -> Vec<&'static str> {
    let mut names = vec![
        "CMAKE_EXTRA_INCLUDE_FILES",
        "CMAKE_REQUIRED_INCLUDES",
        "CMAKE_REQUIRED_DEFINITIONS",
        "CMAKE_REQUIRED_LIBRARIES",
        "CMAKE_REQUIRED_FLAGS",
        "CMAKE_REQUIRED_QUIET",
    ];
    names.extend(
        cx.has(change::TRIAL_LINK_OPTIONS)
            .then_some("CMAKE_REQUIRED_LINK_OPTIONS"),
    );
    names.extend(
        cx.has(change::CHECK_LINK_DIRECTORIES)
            .then_some("CMAKE_REQUIRED_LINK_DIRECTORIES"),
    );
    names
}

fn depth(cx: &Interpreter) -> u32 {
    cx.value(DEPTH).parse().unwrap_or_default()
}

fn copy(cx: &mut Interpreter, from: &str, to: &str) {
    let value = Some(cx.list(from).join(";")).filter(|list| !list.is_empty());
    cx.variables.assign(to, value);
}

fn push(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let depth = depth(cx).saturating_add(1);
    cx.set(DEPTH, depth.to_string());
    for name in variables(cx) {
        copy(cx, name, &format!("{DEPTH}_{depth}_{name}"));
    }
    match arguments.first() {
        Some(word) if word == "RESET" => reset(cx, &[]),
        _ => Ok(()),
    }
}

fn pop(cx: &mut Interpreter, _arguments: &[String]) -> Outcome {
    let depth = depth(cx);
    if let Some(outer) = depth.checked_sub(1) {
        for name in variables(cx) {
            copy(cx, &format!("{DEPTH}_{depth}_{name}"), name);
        }
        cx.set(DEPTH, outer.to_string());
    }
    Ok(())
}

fn reset(cx: &mut Interpreter, _arguments: &[String]) -> Outcome {
    for name in variables(cx) {
        if name != "CMAKE_REQUIRED_FLAGS" || cx.has(change::CHECK_FLAGS_ARE_RESET) {
            cx.unset(name);
        }
    }
    Ok(())
}

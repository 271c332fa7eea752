//! `return`, `break` and `continue`.

use crate::lang::{Interpreter, Outcome, Stop};
use crate::release::policy;

pub(super) fn leave(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    Err(match arguments.split_first() {
        Some((keyword, names))
            if cx.is_new_or_warn(
                policy::RETURN_ARGUMENTS,
                "The arguments of return are ignored.",
            ) =>
        {
            if keyword == "PROPAGATE" {
                Stop::Return(names.to_vec())
            } else {
                Stop::Fatal(format!("return takes PROPAGATE, not \"{keyword}\"."))
            }
        }
        _ => Stop::Return(Vec::new()),
    })
}

pub(super) fn end_loop(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let is_strict = |problem: &str| cx.is_new_or_warn(policy::STRICT_BREAK, problem);
    let outside = "There is no loop here for break to end.";
    if !cx.is_in_loop() && is_strict(outside) {
        return Err(outside.into());
    }
    let extra = "break takes no arguments.";
    if !arguments.is_empty() && is_strict(extra) {
        cx.send_error(extra);
    }
    if cx.is_in_loop() {
        Err(Stop::Break)
    } else {
        Ok(())
    }
}

pub(super) fn next_round(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    Err(match arguments {
        _ if !cx.is_in_loop() => Stop::Fatal("There is no loop here to continue.".to_owned()),
        [] => Stop::Continue,
        _ => Stop::Fatal("continue takes no arguments.".to_owned()),
    })
}

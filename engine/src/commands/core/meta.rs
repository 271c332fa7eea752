//! `cmake_language`.

use super::message;
use crate::lang::{Argument, Deferred, DirectoryId, Interpreter, Outcome, Stop};
use crate::release::change;

#[derive(Clone, Default)]
struct DeferredCallCount(usize);

#[rustfmt::skip]
const NOT_CALLABLE: [&str; 14] = [
    "if", "elseif", "else", "endif", "while", "endwhile", "foreach", "endforeach",
    "function", "endfunction", "macro", "endmacro", "block", "endblock",
];

fn fatal(message: impl Into<String>) -> Stop {
    Stop::Fatal(message.into())
}

pub(super) fn cmake_language(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    match operate(cx, arguments) {
        Err(Stop::Fatal(message)) if !cx.has(change::DEFER) => Err(Stop::Failed(message)),
        outcome => outcome,
    }
}

fn operate(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (operation, rest) = arguments
        .split_first()
        .ok_or_else(|| fatal("cmake_language needs an operation."))?;
    match (operation.as_str(), rest) {
        ("CALL", _) => {
            let (name, written) = callee(cx, arguments, 1)?;
            cx.call_as_written(name, written)
        }
        ("EVAL", [code, pieces @ ..]) if code == "CODE" => cx.evaluate_code(&pieces.join(" ")),
        ("DEFER", _) if cx.has(change::DEFER) => defer(cx, arguments),
        ("SET_DEPENDENCY_PROVIDER", _) if cx.has(change::SET_DEPENDENCY_PROVIDER) => {
            crate::package::set_dependency_provider(cx, rest)
        }
        ("GET_MESSAGE_LOG_LEVEL", [variable]) if cx.has(change::BLOCK) => {
            cx.set(variable, message::log_level(cx));
            Ok(())
        }
        // Tracing only prints, and the engine has no trace.
        ("TRACE", [_, ..]) if cx.has(change::SET_CACHE_BRACES) => Ok(()),
        (
            "PRINT_TARGETS"
            | "PRINT_VARIABLES"
            | "PRINT_PROPERTIES"
            | "GET_EXPERIMENTAL_FEATURE_ENABLED",
            _,
        ) => Err(fatal(format!(
            "cmfind does not implement cmake_language({operation})."
        ))),
        _ => Err(fatal(format!(
            "cmake_language has no operation {operation} with these arguments in a project."
        ))),
    }
}

/// The command named by the argument at `at`, and the arguments after it as they were written.
fn callee<'a>(
    cx: &Interpreter,
    arguments: &'a [String],
    at: usize,
) -> Outcome<(&'a str, Vec<Argument>)> {
    let name = arguments
        .get(at)
        .ok_or_else(|| fatal("CALL needs the name of a command."))?;
    if NOT_CALLABLE
        .iter()
        .any(|word| word.eq_ignore_ascii_case(name))
    {
        return Err(fatal(format!(
            "{name} cannot be called through cmake_language."
        )));
    }
    let command = cx.current_command();
    let mut written = command.iter().flat_map(|command| &command.arguments);
    let mut expanded = 0;
    while expanded <= at
        && let Some(argument) = written.next()
    {
        expanded += cx.expand_arguments(std::slice::from_ref(argument))?.len();
    }
    if expanded > at + 1 {
        return Err(fatal(
            "The name after CALL and its arguments cannot come from one list.",
        ));
    }
    Ok((name, written.cloned().collect()))
}

fn defer(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (mut directory, mut id, mut id_variable) = (cx.current_directory, None, None);
    let mut at = 1;
    while let [option, value, ..] = &arguments[at..] {
        match option.as_str() {
            "DIRECTORY" => directory = unfinished_directory(cx, value)?,
            "ID" if value.is_empty() || value.starts_with(|c: char| c.is_ascii_uppercase()) => {
                return Err(fatal(
                    "A deferred call's ID may not be empty or start with a capital.",
                ));
            }
            "ID" => id = Some(value.clone()),
            "ID_VAR" => id_variable = Some(value),
            _ => break,
        }
        at += 2;
    }
    let calls = &mut cx.directories[directory].deferred;
    match &arguments[at..] {
        [verb, ..] if verb == "CALL" => {
            let (name, written) = callee(cx, arguments, at + 1)?;
            let id = id.unwrap_or_else(|| {
                cx.state_mut::<DeferredCallCount>().0 += 1;
                format!("__{}", cx.state::<DeferredCallCount>().0 - 1)
            });
            if let Some(variable) = id_variable {
                cx.set(variable, &id);
            }
            let call = cx.command_here(name, written);
            cx.directories[directory]
                .deferred
                .push(Deferred { id, call });
        }
        [verb, ids @ ..] if verb == "CANCEL_CALL" => calls.retain(|call| !ids.contains(&call.id)),
        [verb, variable] if verb == "GET_CALL_IDS" => {
            let ids = calls
                .iter()
                .map(|call| call.id.as_str())
                .collect::<Vec<_>>()
                .join(";");
            cx.set(variable, ids);
        }
        [verb, id, variable] if verb == "GET_CALL" => {
            let words =
                calls
                    .iter()
                    .find(|call| call.id == *id)
                    .map(|Deferred { call, .. }| {
                        let arguments =
                            call.arguments.iter().map(|argument| argument.text.as_str());
                        std::iter::once(&*call.name)
                            .chain(arguments)
                            .collect::<Vec<_>>()
                            .join(";")
                    });
            cx.set(variable, words.unwrap_or_default());
        }
        _ => {
            return Err(fatal(
                "DEFER needs CALL, CANCEL_CALL, GET_CALL_IDS or GET_CALL, with their arguments.",
            ));
        }
    }
    Ok(())
}

fn unfinished_directory(cx: &Interpreter, path: &str) -> Outcome<DirectoryId> {
    (cx.find_directory(path)
        .filter(|id| cx.directories[*id].final_variables.is_none()))
    .ok_or_else(|| {
        fatal(format!(
            "\"{path}\" is neither the current directory nor one above it."
        ))
    })
}

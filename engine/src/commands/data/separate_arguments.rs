//! `separate_arguments`.

use super::arguments::{Arity, Keywords, fail, known_keywords, unexpected, usage};
use crate::lang::native_path;
use crate::lang::{Interpreter, Outcome};
use crate::release::change;
use crate::words::{first_unix_word, unix_words, windows_words};

pub(super) fn separate_arguments(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [out, rest @ ..] = args else {
        return usage("<variable> [<mode> [PROGRAM [SEPARATE_ARGS]] <command line>]");
    };
    if rest.is_empty() {
        if let Some(value) = cx.get(out) {
            cx.set(out, value.replace(' ', ";"));
        }
        return Ok(());
    }
    let known = known_keywords(
        cx,
        &[
            ("UNIX_COMMAND", Arity::Flag, None),
            ("WINDOWS_COMMAND", Arity::Flag, None),
            ("NATIVE_COMMAND", Arity::Flag, Some(change::NATIVE_COMMAND)),
            ("PROGRAM", Arity::Flag, Some(change::SEPARATE_PROGRAM)),
            ("SEPARATE_ARGS", Arity::Flag, Some(change::SEPARATE_PROGRAM)),
        ],
    );
    let parsed = Keywords::parse(rest, &known);
    let is_windows = match ["UNIX_COMMAND", "WINDOWS_COMMAND", "NATIVE_COMMAND"]
        .map(|mode| parsed.has(mode))
    {
        [true, false, false] => false,
        [false, true, false] => true,
        [false, false, true] => native_path::is_windows(cx),
        _ => return fail("Exactly one mode is needed, such as UNIX_COMMAND or WINDOWS_COMMAND."),
    };
    let line = match parsed.others[..] {
        [] => "",
        [line] => line,
        [_, extra, ..] => return unexpected(extra),
    };
    let mut words = if is_windows {
        windows_words(line)
    } else {
        unix_words(line)
    };
    match (parsed.has("PROGRAM"), parsed.has("SEPARATE_ARGS")) {
        (false, false) => {}
        (false, true) => return fail("SEPARATE_ARGS needs PROGRAM."),
        (true, true) => match words
            .first()
            .and_then(|name| native_path::find_program(cx, name))
        {
            Some(program) => words[0] = program,
            None => words.clear(),
        },
        (true, false) => {
            cx.set(out, program_and_rest(cx, line).unwrap_or_default());
            return Ok(());
        }
    }
    let escaped: Vec<String> = words.iter().map(|word| word.replace(';', "\\;")).collect();
    cx.set(out, escaped.join(";"));
    Ok(())
}

fn program_and_rest(cx: &Interpreter, line: &str) -> Option<String> {
    if let Some(program) = native_path::find_program(cx, line) {
        return Some(program + ";");
    }
    let word = first_unix_word(line).filter(|word| word.is_complete)?;
    let program = if cx.files.exists(&word.text) {
        word.text
    } else {
        native_path::find_program(cx, &word.text)?
    };
    Some([&program, ";", word.rest].concat())
}

//! `get_filename_component`.

use super::arguments::{fail, usage};
use crate::lang::native_path;
use crate::lang::{CacheType, Interpreter, Outcome, Replace, spelling, value};
use crate::path;
use crate::release::change;
use crate::search::registry;
use crate::words::first_unix_word;

pub(super) fn get_filename_component(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [out, input, mode, options @ ..] = args else {
        return usage("<out-var> <path> <mode> [CACHE]");
    };
    let is_cached = options.last().is_some_and(|option| option == "CACHE");
    if is_cached && cx.get(out).is_some_and(|value| !value::is_not_found(value)) {
        return Ok(());
    }
    let input = &registry::expand_in_file_name(cx, input);
    let name = native_path::file_name(cx, input);
    let [first_dot, last_dot] =
        [name.find('.'), name.rfind('.')].map(|at| at.unwrap_or(name.len()));
    let has_last_dot = cx.has(change::LAST_EXTENSION);
    let mut program_arguments = String::new();
    let result = match mode.as_str() {
        "DIRECTORY" | "PATH" => path::parent(&spelling::unix_slashes(cx, input)).to_owned(),
        "NAME" => name.to_owned(),
        "NAME_WE" => name[..first_dot].to_owned(),
        "EXT" => name[first_dot..].to_owned(),
        "NAME_WLE" if has_last_dot => name[..last_dot].to_owned(),
        "LAST_EXT" if has_last_dot => name[last_dot..].to_owned(),
        "ABSOLUTE" => absolute(cx, input, options),
        "REALPATH" if cx.has(change::REALPATH_FOLLOWS_LINKS_FIRST) && input.contains("..") => {
            let base = absolute(cx, ".", options);
            native_path::resolve(cx, cx.lexical_path(&base).join(input))
        }
        "REALPATH" => native_path::resolve(cx, absolute(cx, input, options)),
        "PROGRAM" => {
            let (program, rest) = split_program(cx, input).unwrap_or_default();
            program_arguments = rest.to_owned();
            program
        }
        _ => return fail(format!("There is no component \"{mode}\".")),
    };
    let kind = if mode == "PATH" {
        CacheType::FilePath
    } else {
        CacheType::String
    };
    let mut store = |name: &str, value: String| {
        if is_cached {
            cx.define_in_cache(name, value, kind, "", Replace::NotCommandLine)
        } else {
            cx.set(name, value)
        }
    };
    if let Some([_, name]) = options.windows(2).rfind(|pair| pair[0] == "PROGRAM_ARGS")
        && !program_arguments.is_empty()
    {
        store(name, program_arguments);
    }
    store(out, result);
    Ok(())
}

fn absolute(cx: &Interpreter, input: &str, options: &[String]) -> String {
    match options {
        [keyword, base, ..] if keyword == "BASE_DIR" => native_path::collapse(cx, input, base),
        _ => native_path::collapse(cx, input, &cx.directory().source),
    }
}

/// The program that a command line starts with, and the rest of the line.
fn split_program<'a>(cx: &Interpreter, line: &'a str) -> Option<(String, &'a str)> {
    let locate = |program: &str| {
        if cx.files.exists(program) {
            Some(program.to_owned())
        } else {
            native_path::find_program(cx, program)
        }
    };
    if !cx.has(change::PROGRAM_IS_A_SHELL_WORD) {
        let mut ends =
            std::iter::once(line.len()).chain(line.rmatch_indices(' ').map(|(at, _)| at));
        return ends.find_map(|end| Some((locate(&line[..end])?, &line[end..])));
    }
    let word = first_unix_word(line)?;
    match native_path::find_program(cx, line) {
        Some(program) => Some((program, "")),
        None if word.is_complete => Some((locate(&word.text)?, word.rest)),
        None => None,
    }
}

//! The subcommands of `file` that rewrite a path.

use crate::commands::data::arguments::{Arity, Keywords, fail, known_keywords, usage};
use crate::lang::native_path;
use crate::lang::{Interpreter, Outcome, PolicyState, spelling};
use crate::release::{change, policy};

pub(super) fn real_path(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [input, out, options @ ..] = args else {
        return usage("REAL_PATH <path> <out-var> [BASE_DIRECTORY <directory>] [EXPAND_TILDE]");
    };
    let known = known_keywords(
        cx,
        &[
            ("BASE_DIRECTORY", Arity::One, None),
            ("EXPAND_TILDE", Arity::Flag, Some(change::EXPAND_TILDE)),
        ],
    );
    let parsed = Keywords::parse_strictly(options, &known)?;
    let home = native_path::home_directory(cx).filter(|_| parsed.has("EXPAND_TILDE"));
    let input = native_path::expand_tilde(input, home);
    let base = parsed
        .value("BASE_DIRECTORY")
        .unwrap_or(&cx.directory().source);
    let joined = cx.lexical_path(base).join(&input);
    let folded = if cx.has(change::REAL_PATH_COLLAPSES) {
        native_path::collapse(cx, &input, base)
    } else {
        cx.lexical_path(&joined).normal()
    };
    let joined = if cx.lexical_path(&input).is_absolute() {
        joined
    } else {
        cx.lexical_path(&joined).generic()
    };
    let (links_first, dots_first) = (
        native_path::resolve(cx, joined),
        native_path::resolve(cx, folded),
    );
    let state = cx.policy(policy::REAL_PATH_LINKS_FIRST);
    if state == PolicyState::Unset && links_first != dots_first {
        cx.warn_unset_policy(
            policy::REAL_PATH_LINKS_FIRST,
            &format!("The result is \"{dots_first}\", and would be \"{links_first}\"."),
        );
    }
    let result = if state == PolicyState::New {
        links_first
    } else {
        dots_first
    };
    if cx.has(change::REAL_PATH_WARNS_OF_MISSING) && !cx.files.exists(&result) {
        cx.author_warning(&format!(
            "\"{result}\" does not exist, so its links cannot be resolved."
        ));
    }
    cx.set(out, result);
    Ok(())
}

pub(super) fn relative_path(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [out, directory, target] = args else {
        return usage("RELATIVE_PATH <out-var> <directory> <file>");
    };
    if let Some(path) = [directory, target]
        .into_iter()
        .find(|path| !cx.paths().is_absolute(path))
    {
        return fail(format!(
            "RELATIVE_PATH needs absolute paths, not \"{path}\"."
        ));
    }
    cx.set(out, native_path::relative(cx, directory, target));
    Ok(())
}

pub(super) fn to_cmake_path(cx: &mut Interpreter, args: &[String]) -> Outcome {
    convert_entries(cx, args, spelling::unix_slashes)
}

pub(super) fn to_native_path(cx: &mut Interpreter, args: &[String]) -> Outcome {
    convert_entries(cx, args, native_path::to_native_style)
}

fn convert_entries(
    cx: &mut Interpreter,
    args: &[String],
    convert: fn(&Interpreter, &str) -> String,
) -> Outcome {
    let [input, out] = args else {
        return usage("TO_CMAKE_PATH|TO_NATIVE_PATH <path> <out-var>");
    };
    let entries = native_path::search_path_entries(cx, input).into_iter();
    cx.set(
        out,
        entries
            .map(|entry| convert(cx, entry))
            .collect::<Vec<_>>()
            .join(";"),
    );
    Ok(())
}

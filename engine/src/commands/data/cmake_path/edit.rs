//! The subcommands of `cmake_path` that change a path variable, or write to `OUTPUT_VARIABLE`.

use super::{
    LAST_ONLY, LexicalPath, NORMALIZE, dot_of, generic, normalized_on_request, store, value_of,
};
use crate::commands::data::arguments::{Arity, Keywords, fail, unexpected, usage};
use crate::lang::{Interpreter, Outcome};
use crate::release::change;

const OUTPUT_VARIABLE: (&str, Arity) = ("OUTPUT_VARIABLE", Arity::One);
const BASE_DIRECTORY: (&str, Arity) = ("BASE_DIRECTORY", Arity::One);

/// What one subcommand takes after the variable's name.
struct Signature {
    options: &'static [(&'static str, Arity)],
    most_inputs: usize,
    needs_variable: bool,
}

impl Signature {
    fn new(options: &'static [(&'static str, Arity)], most_inputs: usize) -> Self {
        Self {
            options,
            most_inputs,
            needs_variable: true,
        }
    }

    fn run(
        self,
        cx: &mut Interpreter,
        args: &[String],
        change: fn(&Interpreter, LexicalPath, &Keywords) -> String,
    ) -> Outcome {
        let Some((name, rest)) = args.split_first().filter(|(name, _)| !name.is_empty()) else {
            return usage("<subcommand> <path-var> ...");
        };
        let parsed = Keywords::parse(rest, &[self.options, &[OUTPUT_VARIABLE]].concat());
        parsed.require_values()?;
        if cx.has(change::EVERY_OUTPUT_NAME_CHECKED)
            && parsed.values(OUTPUT_VARIABLE.0).any(str::is_empty)
        {
            return fail("The name of an OUTPUT_VARIABLE is empty.");
        }
        if let Some(extra) = parsed.others.get(self.most_inputs) {
            return unexpected(extra);
        }
        let old = if self.needs_variable {
            value_of(cx, name)?
        } else {
            value_of(cx, name).unwrap_or_default()
        };
        let new = change(cx, cx.lexical_path(&old), &parsed);
        store(cx, parsed.value(OUTPUT_VARIABLE.0).unwrap_or(name), new)
    }
}

fn only_input<'a>(parsed: &Keywords<'a>) -> &'a str {
    parsed.others.first().copied().unwrap_or_default()
}

fn base_directory<'a>(cx: &'a Interpreter, parsed: &Keywords<'a>) -> &'a str {
    parsed
        .value(BASE_DIRECTORY.0)
        .unwrap_or(&cx.directory().source)
}

pub(super) fn append(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let signature = Signature {
        needs_variable: false,
        ..Signature::new(&[], usize::MAX)
    };
    signature.run(cx, args, |cx, path, parsed| {
        let append = |path: String, tail: &&str| generic(cx, &cx.lexical_path(&path).join(tail));
        parsed.others.iter().fold(path.text().to_owned(), append)
    })
}

pub(super) fn append_string(cx: &mut Interpreter, args: &[String]) -> Outcome {
    Signature::new(&[], usize::MAX).run(cx, args, |_, path, parsed| {
        path.text().to_owned() + &parsed.others.concat()
    })
}

pub(super) fn remove_file_name(cx: &mut Interpreter, args: &[String]) -> Outcome {
    Signature::new(&[], 0).run(cx, args, |_, path, _| path.without_file_name().to_owned())
}

pub(super) fn replace_file_name(cx: &mut Interpreter, args: &[String]) -> Outcome {
    Signature::new(&[], 1).run(cx, args, |cx, path, parsed| match path.file_name() {
        "" => path.text().to_owned(),
        _ => cx
            .lexical_path(path.without_file_name())
            .join(only_input(parsed)),
    })
}

pub(super) fn remove_extension(cx: &mut Interpreter, args: &[String]) -> Outcome {
    Signature::new(&[LAST_ONLY], 0).run(cx, args, with_extension)
}

pub(super) fn replace_extension(cx: &mut Interpreter, args: &[String]) -> Outcome {
    Signature::new(&[LAST_ONLY], 1).run(cx, args, with_extension)
}

fn with_extension(_: &Interpreter, path: LexicalPath, parsed: &Keywords) -> String {
    let extension = only_input(parsed);
    let dot = if extension.is_empty() || extension.starts_with('.') {
        ""
    } else {
        "."
    };
    [
        path.without_file_name(),
        path.stem(dot_of(parsed)),
        dot,
        extension,
    ]
    .concat()
}

pub(super) fn normal_path(cx: &mut Interpreter, args: &[String]) -> Outcome {
    Signature::new(&[], 0).run(cx, args, |_, path, _| path.normal())
}

pub(super) fn relative_path(cx: &mut Interpreter, args: &[String]) -> Outcome {
    Signature::new(&[BASE_DIRECTORY], 0).run(cx, args, |cx, path, parsed| {
        path.relative_to(base_directory(cx, parsed))
    })
}

pub(super) fn absolute_path(cx: &mut Interpreter, args: &[String]) -> Outcome {
    Signature::new(&[BASE_DIRECTORY, NORMALIZE], 0).run(cx, args, |cx, path, parsed| {
        if path.is_absolute() {
            return normalized_on_request(cx, parsed, path.text());
        }
        let joined = cx
            .lexical_path(base_directory(cx, parsed))
            .join(path.text());
        normalized_on_request(cx, parsed, &generic(cx, &joined))
    })
}

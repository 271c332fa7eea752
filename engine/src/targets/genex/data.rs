//! Operations on strings, lists and paths. The language's own commands do the work.

use super::{Evaluated, Evaluator, Request, bit};
use crate::lang::{Interpreter, Stop, list, value};

/// The variable that a command reads, and the one that it answers in.
const IN: &str = "input";
const OUT: &str = "output";

pub(super) fn answer(evaluator: &mut Evaluator, request: Request) -> Evaluated<Option<String>> {
    let words = match request.name {
        "LOWER_CASE" => return Ok(Some(evaluator.content(request)?.to_ascii_lowercase())),
        "UPPER_CASE" => return Ok(Some(evaluator.content(request)?.to_ascii_uppercase())),
        "JOIN" => {
            let [items, glue] = evaluator.at_least(request)?;
            return Ok(Some(list::split(&items).collect::<Vec<_>>().join(&glue)));
        }
        "MAKE_C_IDENTIFIER" => vec![evaluator.content(request)?],
        "REMOVE_DUPLICATES" | "FILTER" | "LIST" | "PATH" | "PATH_EQUAL" | "SHELL_PATH"
        | "STRING" => evaluator.all(request)?,
        _ => return Ok(None),
    };
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    let mut scratch = Scratch(evaluator.build.cx.isolated());
    let value = match (request.name, &words[..]) {
        ("MAKE_C_IDENTIFIER", [text]) => scratch.string(request.name, text, &[]),
        ("STRING", [operation, text, rest @ ..]) => scratch.string(operation, text, rest),
        ("REMOVE_DUPLICATES" | "FILTER", [items, rest @ ..]) => {
            scratch.list(request.name, items, rest)
        }
        ("LIST", [operation, items, rest @ ..]) => scratch.list(operation, items, rest),
        (
            "PATH",
            [
                operation,
                option @ ("NORMALIZE" | "LAST_ONLY"),
                paths,
                rest @ ..,
            ],
        ) => scratch.paths(operation, &[option], paths, rest),
        ("PATH", [operation, paths, rest @ ..]) => scratch.paths(operation, &[], paths, rest),
        ("SHELL_PATH", [paths]) => scratch.run(
            "cmake_path",
            "",
            &["CONVERT", paths, "TO_NATIVE_PATH_LIST", OUT],
        ),
        ("PATH_EQUAL", [left, right]) => scratch
            .run("cmake_path", "", &["COMPARE", left, "EQUAL", right, OUT])
            .map(as_bit),
        _ => return Err(request.needs("another number of arguments")),
    };
    value
        .map(Some)
        .map_err(|problem| format!("$<{}> fails. {problem}", request.name))
}

fn as_bit(answer: String) -> String {
    bit(value::is_on(&answer))
}

/// An interpreter that sees nothing of the real one.
struct Scratch(Interpreter);

impl Scratch {
    /// The command's answer, or else what it made of its input.
    fn run(&mut self, command: &str, input: &str, arguments: &[&str]) -> Evaluated {
        let cx = &mut self.0;
        cx.set(IN, input);
        cx.unset(OUT);
        let arguments: Vec<_> = arguments.iter().map(|word| (*word).to_owned()).collect();
        match cx.builtin(command).map(|command| command(cx, &arguments)) {
            Some(Ok(())) if !cx.has_failed() => Ok(cx.get(OUT).unwrap_or(cx.value(IN)).to_owned()),
            Some(Err(Stop::Failed(problem) | Stop::Fatal(problem))) => Err(problem),
            _ => Err(format!("{command} refuses these arguments.")),
        }
    }

    fn list(&mut self, operation: &str, items: &str, rest: &[&str]) -> Evaluated {
        let rest: Vec<&str> = match operation {
            "FILTER" if rest.len() == 2 => vec![rest[0], "REGEX", rest[1]],
            "SORT" => rest.iter().flat_map(|option| option.split(':')).collect(),
            "GET" | "REMOVE_AT" | "REMOVE_ITEM" | "TRANSFORM" => {
                rest.iter().flat_map(|word| word.split(';')).collect()
            }
            _ => rest.to_vec(),
        };
        let answers = matches!(operation, "LENGTH" | "GET" | "SUBLIST" | "FIND" | "JOIN");
        let output: &[&str] = if answers { &[OUT] } else { &[] };
        self.run(
            "list",
            items,
            &[&[operation, IN], &rest[..], output].concat(),
        )
    }

    fn string(&mut self, operation: &str, text: &str, rest: &[&str]) -> Evaluated {
        let arguments = match (operation, rest) {
            (
                "LENGTH" | "SUBSTRING" | "TOLOWER" | "TOUPPER" | "HEX" | "MAKE_C_IDENTIFIER"
                | "JOIN" | "ASCII",
                _,
            ) => {
                let (before, after): (&[&str], &[&str]) = if operation == "JOIN" {
                    (&[OUT], &[])
                } else {
                    (&[], &[OUT])
                };
                [&[operation, text], before, rest, after].concat()
            }
            ("APPEND" | "PREPEND", _) => [&[operation, IN], rest].concat(),
            ("FIND", [part] | ["FROM:BEGIN", part]) => vec!["FIND", text, part, OUT],
            ("FIND", ["FROM:END", part]) => vec!["FIND", text, part, OUT, "REVERSE"],
            ("MATCH", [pattern] | ["SEEK:ONCE", pattern]) => {
                vec!["REGEX", "MATCH", pattern, OUT, text]
            }
            ("MATCH", ["SEEK:ALL", pattern]) => vec!["REGEX", "MATCHALL", pattern, OUT, text],
            ("REPLACE", [old, new]) => vec!["REPLACE", old, new, OUT, text],
            ("REPLACE", [subject, old, new]) if text == "STRING" => {
                vec!["REPLACE", old, new, OUT, subject]
            }
            ("REPLACE", [subject, old, new]) if text == "REGEX" => {
                vec!["REGEX", "REPLACE", old, new, OUT, subject]
            }
            ("STRIP", [subject]) if text == "SPACES" => vec!["STRIP", subject, OUT],
            ("QUOTE", [subject]) if text == "REGEX" => vec!["REGEX", "QUOTE", OUT, subject],
            ("HASH", [algorithm]) => vec![algorithm.trim_start_matches("ALGORITHM:"), OUT, text],
            _ => return Err(format!("cmfind does not know this form of {operation}.")),
        };
        self.run("string", text, &arguments)
    }

    fn paths(&mut self, operation: &str, option: &[&str], paths: &str, rest: &[&str]) -> Evaluated {
        if operation.starts_with("HAS_") || operation.starts_with("IS_") {
            return self
                .run(
                    "cmake_path",
                    paths,
                    &[&[operation, IN], rest, option, &[OUT]].concat(),
                )
                .map(as_bit);
        }
        let mut each = |path: &str| {
            let arguments = match (operation, operation.strip_prefix("GET_")) {
                (_, Some(part)) => [&["GET", IN, part], option, &[OUT]].concat(),
                ("CMAKE_PATH", _) => [&["SET", OUT], option, &[path]].concat(),
                ("NATIVE_PATH", _) => [&[operation, IN], option, &[OUT]].concat(),
                ("RELATIVE_PATH" | "ABSOLUTE_PATH", _) => {
                    [&[operation, IN, "BASE_DIRECTORY"], rest, option].concat()
                }
                _ => [&[operation, IN], option, rest].concat(),
            };
            self.run("cmake_path", path, &arguments)
        };
        Ok(list::split(paths)
            .map(|path| each(&path))
            .collect::<Evaluated<Vec<_>>>()?
            .join(";"))
    }
}

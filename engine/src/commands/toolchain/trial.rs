//! `try_compile` and `try_run`.

use crate::lang::{Interpreter, Outcome};
use crate::release::change;
use crate::trial::{self, Command, Request};

/// How many values a keyword takes.
#[derive(Clone, Copy, PartialEq)]
enum Count {
    Exactly(usize),
    Any,
}

pub(super) fn try_compile(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let request = parse(cx, Command::TryCompile, arguments)?;
    trial::build(cx, &request).map(drop)
}

pub(super) fn try_run(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (status_variable, rest) = arguments
        .split_first()
        .ok_or("try_run needs two result variables and sources.")?;
    let request = parse(cx, Command::TryRun, rest)?;
    if request.has("OUTPUT_VARIABLE")
        && (request.has("RUN_OUTPUT_VARIABLE") || request.has("COMPILE_OUTPUT_VARIABLE"))
    {
        return Err("OUTPUT_VARIABLE cannot be combined with the other output variables.".into());
    }
    trial::build_and_run(cx, &request, status_variable).map(drop)
}

fn keyword(cx: &Interpreter, command: Command, word: &str) -> Option<Count> {
    let (is_run, is_recent) = (
        command == Command::TryRun,
        cx.has(change::SOURCES_FROM_TEXT),
    );
    let one = Some(Count::Exactly(1));
    match word {
        "SOURCES" | "CMAKE_FLAGS" | "COMPILE_DEFINITIONS" | "LINK_LIBRARIES" => Some(Count::Any),
        "LINK_OPTIONS" if cx.has(change::TRIAL_LINK_OPTIONS) => Some(Count::Any),
        "OUTPUT_VARIABLE" | "COPY_FILE" | "COPY_FILE_ERROR" => one,
        "SOURCE_FROM_CONTENT" | "SOURCE_FROM_VAR" | "SOURCE_FROM_FILE" if is_recent => {
            Some(Count::Exactly(2))
        }
        "NO_CACHE" | "NO_LOG" if is_recent => Some(Count::Exactly(0)),
        "LOG_DESCRIPTION" | "SOURCES_TYPE" | "LINKER_LANGUAGE" if is_recent => one,
        "ARGS" if is_run => Some(Count::Any),
        "COMPILE_OUTPUT_VARIABLE" | "RUN_OUTPUT_VARIABLE" | "WORKING_DIRECTORY" if is_run => one,
        "RUN_OUTPUT_STDOUT_VARIABLE" | "RUN_OUTPUT_STDERR_VARIABLE" if is_run && is_recent => one,
        _ => match word.split_once('_')? {
            (
                "C" | "CXX" | "OBJC" | "OBJCXX" | "CUDA" | "HIP",
                "STANDARD" | "STANDARD_REQUIRED" | "EXTENSIONS",
            ) => one.filter(|_| cx.has(change::TRIAL_STANDARDS)),
            _ => None,
        },
    }
}

/// `arguments` start with the variable for the build's result.
fn parse<'a>(cx: &Interpreter, command: Command, arguments: &'a [String]) -> Outcome<Request<'a>> {
    let [result, second, third, ..] = arguments else {
        return Err("A trial build needs a result variable and sources.".into());
    };
    let count = |word: &str| keyword(cx, command, word);
    let is_recent = cx.has(change::SOURCES_FROM_TEXT);
    let is_named_project = is_recent && second == "PROJECT";
    let is_old_project = count(second).is_none()
        && cx.files.is_dir(&cx.source_path(third))
        && arguments.get(3).is_some_and(|name| count(name).is_none());
    if command == Command::TryCompile && (is_named_project || is_old_project) {
        return parse_project(cx, arguments, is_named_project);
    }
    let mut request = Request {
        command,
        result,
        binary_directory: Some(second.as_str()).filter(|_| !is_recent || count(second).is_none()),
        options: Vec::new(),
    };
    let mut rest = &arguments[1 + usize::from(request.binary_directory.is_some())..];
    if request.binary_directory.is_some() && count(third).is_none() {
        request.options.push(("SOURCES", &rest[..1]));
        rest = &rest[1..];
    }
    while let Some((word, after)) = rest.split_first() {
        let available = after
            .iter()
            .take_while(|value| count(value).is_none())
            .count();
        let taken = match count(word) {
            Some(Count::Any) => available,
            Some(Count::Exactly(wanted)) if wanted <= available => wanted,
            Some(Count::Exactly(_)) => return Err(format!("{word} lacks a value.").into()),
            None if word.is_empty() => 0,
            None => {
                cx.author_warning(&format!("The argument \"{word}\" is ignored."));
                0
            }
        };
        let values;
        (values, rest) = after.split_at(taken);
        request.options.push((word, values));
    }
    check(cx, &request)?;
    Ok(request)
}

/// `<result> PROJECT <name> …`, or `<result> <binary> <source> <name> [<target>] …`.
fn parse_project<'a>(
    cx: &Interpreter,
    arguments: &'a [String],
    is_named: bool,
) -> Outcome<Request<'a>> {
    let is_keyword = |word: &str| {
        matches!(word, "PROJECT" | "SOURCE_DIR" | "BINARY_DIR" | "TARGET") && is_named
            || keyword(cx, Command::TryCompile, word).is_some()
    };
    let mut runs = arguments[1..].chunk_by(|_, next| !is_keyword(next));
    let mut options = Vec::new();
    if !is_named {
        let leading = runs.next().unwrap_or_default().chunks(1);
        options.extend(
            ["BINARY_DIR", "SOURCE_DIR", "PROJECT", "TARGET"]
                .into_iter()
                .zip(leading),
        );
    }
    options.extend(runs.map(|run| (run[0].as_str(), &run[1..])));
    let mut request = Request {
        command: Command::TryCompile,
        result: &arguments[0],
        binary_directory: None,
        options,
    };
    request.binary_directory = request.one("BINARY_DIR");
    check(cx, &request)?;
    Ok(request)
}

fn check(cx: &Interpreter, request: &Request) -> Outcome {
    if let Some(directory) = request
        .binary_directory
        .filter(|directory| !cx.paths().is_absolute(directory))
    {
        return Err(format!("The build directory \"{directory}\" is not an absolute path.").into());
    }
    if request.has("COPY_FILE_ERROR") && !request.has("COPY_FILE") {
        return Err("COPY_FILE_ERROR needs COPY_FILE.".into());
    }
    Ok(())
}

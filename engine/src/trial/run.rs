//! Running what a trial built.

use std::io;

use super::Built;
use super::request::Request;
use super::{compile, set_output, set_result};
use crate::cache_help;
use crate::host::ProcessStatus;
use crate::lang::{CacheType, Interpreter, Outcome, Stop, list};
use crate::platform::launch;
use crate::release::change;
use crate::text;

const NOT_RUN: &str = "FAILED_TO_RUN";

/// What the program printed. Both are in `stdout` unless they are wanted apart.
#[derive(Default)]
struct Printed {
    stdout: String,
    stderr: String,
}

pub(crate) fn build_and_run(
    cx: &mut Interpreter,
    request: &Request,
    status_variable: &str,
) -> Outcome<Built> {
    let built = compile(cx, request)?;
    set_output(cx, request, "COMPILE_OUTPUT_VARIABLE", &built.output);
    set_output(cx, request, "OUTPUT_VARIABLE", &built.output);
    if !built.succeeded {
        return Ok(built);
    }
    let printed = if cx.is_on("CMAKE_CROSSCOMPILING")
        && cx.value("CMAKE_CROSSCOMPILING_EMULATOR").is_empty()
    {
        take_from_cache(cx, request, status_variable)
    } else {
        let (status, printed) =
            launch::in_scratch_directory(cx, |scratch| run(cx, request, &built.product, scratch))
                .map_err(|error| Stop::Fatal(format!("Cannot run the trial program: {error}")))?;
        let help = if cx.has(change::TRY_RUN_HELP_IN_LOWER_CASE) {
            cache_help::TRY_RUN
        } else {
            cache_help::OLD_TRY_RUN
        };
        set_result(cx, request, status_variable, &status, help);
        printed
    };
    set_output(
        cx,
        request,
        "OUTPUT_VARIABLE",
        &format!("{}{}", built.output, printed.stdout),
    );
    set_output(cx, request, "RUN_OUTPUT_VARIABLE", &printed.stdout);
    set_output(cx, request, "RUN_OUTPUT_STDOUT_VARIABLE", &printed.stdout);
    set_output(cx, request, "RUN_OUTPUT_STDERR_VARIABLE", &printed.stderr);
    Ok(built)
}

fn wants_streams_apart(request: &Request) -> bool {
    request.has("RUN_OUTPUT_STDOUT_VARIABLE") || request.has("RUN_OUTPUT_STDERR_VARIABLE")
}

fn run(
    cx: &Interpreter,
    request: &Request,
    program: &[u8],
    scratch: &str,
) -> io::Result<(String, Printed)> {
    let file = format!("{scratch}/check{}", cx.value("CMAKE_EXECUTABLE_SUFFIX"));
    cx.files.write(&file, program)?;
    cx.files.set_mode(&file, 0o755)?;
    let mut words = cx.list("CMAKE_CROSSCOMPILING_EMULATOR");
    words.push(file);
    let arguments: Vec<String> = request
        .all("ARGS")
        .into_iter()
        .flat_map(list::split)
        .map(Into::into)
        .collect();
    words.extend(launch::words(cx, &arguments.join(" ")));
    let directory = request
        .one("WORKING_DIRECTORY")
        .unwrap_or(&cx.files.current_dir);
    cx.files.create_dir_all(directory)?;
    let mut process = launch::process(cx, &words, directory);
    process.merge_output = !wants_streams_apart(request);
    let Ok(ended) = cx.files.run(&process) else {
        return Ok((NOT_RUN.to_owned(), Printed::default()));
    };
    let status = match ended.status {
        ProcessStatus::Exited(code) => code.to_string(),
        _ => NOT_RUN.to_owned(),
    };
    let [stdout, stderr] = [&ended.stdout, &ended.stderr].map(|bytes| text::from_bytes(bytes));
    Ok((status, Printed { stdout, stderr }))
}

/// The program is for another machine, so the user must say what it would do.
fn take_from_cache(cx: &mut Interpreter, request: &Request, status_variable: &str) -> Printed {
    let streams: &[&str] = if wants_streams_apart(request) {
        &["_STDOUT", "_STDERR"]
    } else if request.has("RUN_OUTPUT_VARIABLE") || request.has("OUTPUT_VARIABLE") {
        &[""]
    } else {
        &[]
    };
    let outputs: Vec<String> = streams
        .iter()
        .map(|stream| format!("{status_variable}__TRYRUN_OUTPUT{stream}"))
        .collect();
    let entries = [(status_variable, "PLEASE_FILL_OUT-FAILED_TO_RUN")]
        .into_iter()
        .chain(
            outputs
                .iter()
                .map(|entry| (entry.as_str(), "PLEASE_FILL_OUT-NOTFOUND")),
        );
    let missing: Vec<(&str, &str)> = entries
        .filter(|(entry, _)| cx.get(entry).is_none())
        .collect();
    for (entry, placeholder) in &missing {
        let help = "What the trial program would answer on the target";
        cx.store_in_cache(entry, (*placeholder).to_owned(), CacheType::String, help);
    }
    if !missing.is_empty() {
        let names: Vec<&str> = missing.iter().map(|(entry, _)| *entry).collect();
        cx.error_without_place(&format!(
            "try_run cannot run a program for another system. Set CMAKE_CROSSCOMPILING_EMULATOR, or set {}.",
            names.join(" and ")
        ));
        return Printed::default();
    }
    let [stdout, stderr] = [0, 1].map(|at| {
        outputs
            .get(at)
            .map_or("", |entry| cx.value(entry))
            .to_owned()
    });
    Printed { stdout, stderr }
}

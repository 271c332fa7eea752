//! `execute_process` and `exec_program`.

mod pipeline;
mod pkg_config;
mod request;

use std::time::Duration;

use crate::diagnostic::Event;
use crate::lang::{Interpreter, Outcome, PolicyState, Stop, value};
use crate::os::Os;
use crate::release::{change, policy};
use crate::text;
use pipeline::{Ending, Pipeline};
use request::Request;

pub(super) fn execute_process(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let request = Request::parse(cx, arguments)?;
    let directory = request.one("WORKING_DIRECTORY").unwrap_or_default();
    let directory = cx.paths().collapse(directory, &cx.files.current_dir);
    let file = |keyword| {
        request
            .one(keyword)
            .map(|file| cx.paths().collapse(file, &directory))
    };
    let (input_file, output_file, error_file) =
        (file("INPUT_FILE"), file("OUTPUT_FILE"), file("ERROR_FILE"));
    let same_variable = request.one("OUTPUT_VARIABLE").is_some()
        && request.one("OUTPUT_VARIABLE") == request.one("ERROR_VARIABLE");
    let seconds = (request.one("TIMEOUT"))
        .map(|text| {
            value::leading_number(text).ok_or(format!("TIMEOUT \"{text}\" is not a number."))
        })
        .transpose()?;
    let pipeline = Pipeline {
        commands: request.commands.clone(),
        directory,
        input_file,
        environment: request.environment(cx)?,
        merges_output: same_variable && !request.has("OUTPUT_QUIET") && !request.has("ERROR_QUIET")
            || output_file.is_some() && output_file == error_file,
        time_limit: seconds
            .and_then(|(seconds, _)| Duration::try_from_secs_f64(seconds).ok())
            .filter(|limit| !limit.is_zero()),
    };
    echo(cx, &request)?;
    let ran = pipeline.run(cx)?;
    let is_merged = pipeline.merges_output;
    let streams = [
        (Stream::Output, &ran.stdout, output_file),
        (Stream::Error, &ran.stderr, error_file),
    ];
    for (stream, bytes, file) in streams {
        let is_covered =
            stream == Stream::Error && (is_merged || same_variable && request.has("ERROR_QUIET"));
        if !is_covered {
            deliver(cx, &request, stream, bytes, file.as_deref())?;
        }
    }
    report(cx, &request, &ran.endings)
}

#[derive(Clone, Copy, PartialEq)]
enum Stream {
    Output,
    Error,
}

fn deliver(
    cx: &mut Interpreter,
    request: &Request,
    stream: Stream,
    bytes: &[u8],
    file: Option<&str>,
) -> Outcome {
    let (name, event): (_, fn(Vec<u8>) -> Event) = match stream {
        Stream::Output => ("OUTPUT", Event::Stdout),
        Stream::Error => ("ERROR", Event::Stderr),
    };
    let variable = request.one(&format!("{name}_VARIABLE"));
    match file {
        // The run's own streams are events, whatever the host has under these names.
        None | Some("/dev/null") => {}
        Some("/dev/stdout") => cx.emit(Event::Stdout(bytes.to_vec())),
        Some("/dev/stderr") => cx.emit(Event::Stderr(bytes.to_vec())),
        Some(file) => (cx.files.write(file, bytes))
            .map_err(|error| format!("Cannot write {file}: {error}"))?,
    }
    let bytes = if file.is_some() || request.has(&format!("{name}_QUIET")) {
        &[]
    } else {
        bytes
    };
    if !bytes.is_empty() && (variable.is_none() || request.has(&format!("ECHO_{name}_VARIABLE"))) {
        cx.emit(event(bytes.to_vec()));
    }
    if let Some(variable) = variable {
        let mut captured = text::from_bytes(bytes)
            .replace('\0', "")
            .replace("\r\n", "\n");
        if request.has(&format!("{name}_STRIP_TRAILING_WHITESPACE")) {
            captured.truncate(captured.trim_ascii_end().len());
        }
        cx.set(variable, captured);
    }
    Ok(())
}

fn echo(cx: &Interpreter, request: &Request) -> Outcome {
    let usual = cx
        .get("CMAKE_EXECUTE_PROCESS_COMMAND_ECHO")
        .filter(|_| cx.has(change::COMMAND_ECHO));
    let event = match request.one("COMMAND_ECHO").or(usual) {
        None | Some("" | "NONE") => return Ok(()),
        Some("STDOUT") => Event::Stdout,
        Some("STDERR") => Event::Stderr,
        Some(other) => {
            return Err(format!("COMMAND_ECHO is STDOUT, STDERR or NONE, not \"{other}\".").into());
        }
    };
    let lines = request
        .commands
        .iter()
        .map(|words| format!("'{}'\n", words.join("' '")));
    cx.emit(event(
        text::to_bytes(&lines.collect::<String>()).into_owned(),
    ));
    Ok(())
}

fn report(cx: &mut Interpreter, request: &Request, endings: &[Ending]) -> Outcome {
    let results: Vec<String> = endings.iter().map(|ending| ending.describe(cx)).collect();
    if let Some(variable) = request.one("RESULT_VARIABLE") {
        cx.set(variable, results.last().cloned().unwrap_or_default());
    }
    if let Some(variable) = request.one("RESULTS_VARIABLE") {
        cx.set(variable, results.join(";"));
    }
    let counted = match request.fatal_failures(cx) {
        "ANY" => results.as_slice(),
        "LAST" => &results[results.len().saturating_sub(1)..],
        _ => &[],
    };
    match counted.iter().find(|result| *result != "0") {
        Some(result) => Err(Stop::Fatal(format!(
            "A program of execute_process failed: {result}"
        ))),
        None => Ok(()),
    }
}

pub(super) fn exec_program(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    match cx.policy(policy::NO_EXEC_PROGRAM) {
        PolicyState::New => return Err("exec_program is gone. Use execute_process.".into()),
        PolicyState::Unset if cx.release.knows(policy::NO_EXEC_PROGRAM) => {
            cx.warn_unset_policy(policy::NO_EXEC_PROGRAM, "Use execute_process.");
        }
        _ => {}
    }
    let (program, options) = arguments
        .split_first()
        .ok_or("exec_program needs a program.")?;
    let is_keyword =
        |word: &&String| matches!(word.as_str(), "ARGS" | "OUTPUT_VARIABLE" | "RETURN_VALUE");
    let after = |keyword: &'static str| {
        (options
            .iter()
            .skip_while(move |word| *word != keyword)
            .skip(1))
        .take_while(|word| !is_keyword(word))
    };
    let is_one_word = cx.files.is_file(program) && program.contains(' ');
    let program = if is_one_word {
        format!("\"{program}\"")
    } else {
        program.clone()
    };
    let line = after("ARGS").fold(program, |line, word| format!("{line} {word}"));
    let directory = options.first().filter(|word| !is_keyword(word));
    let directory = cx
        .paths()
        .collapse(directory.map_or("", String::as_str), &cx.files.current_dir);
    (cx.files.create_dir_all(&directory))
        .map_err(|error| format!("Cannot create {directory}: {error}"))?;
    let shell = if cx.os() == Os::Windows {
        ["cmd", "/c"]
    } else {
        ["/bin/sh", "-c"]
    };
    let command = [shell[0].to_owned(), shell[1].to_owned(), line];
    let pipeline = Pipeline {
        commands: vec![&command],
        directory,
        merges_output: true,
        ..Pipeline::default()
    };
    let ran = pipeline.run(cx)?;
    match after("OUTPUT_VARIABLE").next() {
        Some(variable) => cx.set(variable, text::from_bytes(ran.stdout.trim_ascii())),
        None => cx.emit(Event::Stdout(ran.stdout)),
    }
    if let Some(variable) = after("RETURN_VALUE").next() {
        let code = ran.endings.first().and_then(Ending::exit_code);
        cx.set(variable, code.unwrap_or(-1).to_string());
    }
    Ok(())
}

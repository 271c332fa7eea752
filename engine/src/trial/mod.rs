//! Trial builds: small programs that are compiled, and perhaps run, to learn about the toolchain.

mod build;
mod compiler_check;
mod nested;
mod plan;
mod project;
mod recipe;
mod request;
mod rule;
mod run;
mod toolchain;
mod whole;

use crate::cache_help;
use crate::lang::{CacheType, Interpreter, Outcome};
use crate::release::change;
use crate::targets::Problem;
pub(crate) use build::Built;
pub(crate) use compiler_check::{enable_languages, try_language};
pub(crate) use nested::Nested;
use plan::Unplanned;
pub(crate) use project::build_targets;
pub(crate) use recipe::is_custom_keyword;
pub(crate) use request::{Command, Request};
pub(crate) use run::build_and_run;

/// An option of [`check`] alone: the caller reads what was built.
pub(crate) const KEEP_PRODUCT: &str = "keep product";

/// Builds, and sets the variables for the result and the output.
pub(crate) fn build(cx: &mut Interpreter, request: &Request) -> Outcome<Built> {
    let built = compile(cx, request)?;
    set_output(cx, request, "OUTPUT_VARIABLE", &built.output);
    Ok(built)
}

/// What the `Check…` modules do: `try_compile`, or with `run_variable` `try_run`, taking every
/// option whatever the release.
pub(crate) fn check(
    cx: &mut Interpreter,
    result: &str,
    run_variable: Option<&str>,
    options: &[(&str, Vec<String>)],
) -> Outcome<Built> {
    let command = run_variable.map_or(Command::TryCompile, |_| Command::TryRun);
    let options = options
        .iter()
        .map(|(keyword, values)| (*keyword, values.as_slice()));
    let request = Request {
        command,
        result,
        binary_directory: None,
        options: options.collect(),
    };
    match run_variable {
        Some(variable) => build_and_run(cx, &request, variable),
        None => compile(cx, &request),
    }
}

/// Builds, and sets the result variable.
fn compile(cx: &mut Interpreter, request: &Request) -> Outcome<Built> {
    let built = match request.has("PROJECT") {
        true => whole::build(cx, request).map_err(Unplanned::Request),
        false => plan::build(cx, request).and_then(|build| Ok(build.carry_out(cx)?)),
    };
    let built = match built {
        Ok(built) => built,
        Err(Unplanned::Request(stop)) => return Err(stop),
        Err(Unplanned::Targets(problem)) => {
            report(cx, &problem);
            Built::default()
        }
    };
    let verdict = if built.succeeded { "TRUE" } else { "FALSE" };
    set_result(
        cx,
        request,
        request.result,
        verdict,
        cache_help::TRY_COMPILE,
    );
    if let Some(file) = request.one("COPY_FILE") {
        let copied = if built.succeeded {
            (cx.files.write(file, &built.product)).and_then(|()| cx.files.set_mode(file, 0o755))
        } else {
            Ok(())
        };
        let problem = copied
            .err()
            .map(|error| format!("Cannot copy the result to {file}: {error}"));
        match (request.one("COPY_FILE_ERROR"), problem) {
            (Some(variable), problem) => cx.set(variable, problem.unwrap_or_default()),
            (None, Some(problem)) => return Err(problem.into()),
            (None, None) => {}
        }
    }
    Ok(built)
}

fn report(cx: &Interpreter, problem: &Problem) {
    problem.report(cx);
    let summary = "The trial build cannot use the targets that it links to.";
    if cx.has(change::UNUSABLE_TARGETS_END_THE_RUN) {
        cx.error(summary);
        cx.halt();
    } else {
        cx.error_without_place(summary);
    }
}

fn set_result(cx: &mut Interpreter, request: &Request, variable: &str, value: &str, help: &str) {
    if request.has("NO_CACHE") {
        cx.set(variable, value);
    } else {
        let replace = crate::lang::Replace::Any;
        cx.define_in_cache(
            variable,
            value.to_owned(),
            CacheType::Internal,
            help,
            replace,
        );
    }
}

fn set_output(cx: &mut Interpreter, request: &Request, keyword: &str, output: &str) {
    if let Some(variable) = request.one(keyword) {
        cx.set(variable, output);
    }
}

//! Finding a language's compiler.

use super::Language;
use super::tools::Naming;
use crate::lang::native_path::find_program;
use crate::lang::{CacheType, Interpreter, Outcome, Stop};
use crate::os::Os;
use crate::path;
use crate::platform::settings::environment;
use crate::platform::{is_in_trial, launch, programs};
use crate::release::policy;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Choice {
    Named,
    Found,
}

/// Whether `enable_language` would find a compiler.
pub(crate) fn has_compiler(cx: &mut Interpreter, language: &str) -> bool {
    Language::named(language).is_some_and(|language| {
        let named = named_command(cx, language);
        locate(cx, language, named.as_ref()).is_some()
    })
}

/// The compiler that the user names.
struct Named {
    program: String,
    arguments: String,
    is_from_environment: bool,
}

fn named_command(cx: &Interpreter, language: Language) -> Option<Named> {
    let variable = language.variable("COMPILER");
    if cx.is_true(&variable) {
        let words = cx.list(&variable);
        let (program, arguments) = words.split_first()?;
        return Some(Named {
            program: cx.paths().tidy_slashes(program),
            arguments: arguments.join(" "),
            is_from_environment: false,
        });
    }
    let line = environment(cx, language.traits().compiler_variable);
    let words = match cx.files.is_file(&line) {
        true => vec![line.clone()],
        false => launch::words(cx, &line),
    };
    let (program, arguments) = words.split_first()?;
    Some(Named {
        arguments: (line.strip_prefix(program)).map_or(arguments.join(" "), str::to_owned),
        program: program.clone(),
        is_from_environment: true,
    })
}

fn locate(cx: &mut Interpreter, language: Language, named: Option<&Named>) -> Option<String> {
    match named {
        None => search(cx, language),
        Some(named) if named.is_from_environment || named.program.contains('/') => {
            find_program(cx, &named.program)
        }
        Some(Named { program, .. }) => {
            programs::first(cx, &[program]).or_else(|| find_program(cx, program))
        }
    }
}

fn search(cx: &mut Interpreter, language: Language) -> Option<String> {
    let chosen = |other: Language| {
        let file = cx.value(&other.variable("COMPILER"));
        (other != language && cx.paths().is_absolute(file)).then(|| file.to_owned())
    };
    let borrowed = match language {
        Language::Asm => chosen(Language::C).or(chosen(Language::Cxx)),
        Language::ObjC => chosen(Language::C),
        Language::ObjCxx => chosen(Language::Cxx),
        _ => None,
    };
    if borrowed.is_some() {
        return borrowed;
    }
    let others: Vec<String> = Language::ALL.into_iter().filter_map(chosen).collect();
    let names = names(cx, language, others.first());
    let mut options: Vec<&str> = names.iter().map(String::as_str).collect();
    let count = options.len();
    let mut found = None;
    if !others.is_empty() {
        options.extend(["NO_DEFAULT_PATH", "PATHS"]);
        options.extend(others.iter().map(|other| path::parent(other)));
        found = programs::first(cx, &options);
        options.truncate(count);
    }
    // Where several toolchains are installed, the order of PATH chooses among them.
    if found.is_none() && cx.os() == Os::Windows && !cx.value("CMAKE_GENERATOR").contains("NMake") {
        options.extend([
            "NAMES_PER_DIR",
            "NO_CMAKE_PATH",
            "NO_CMAKE_ENVIRONMENT_PATH",
            "NO_CMAKE_SYSTEM_PATH",
        ]);
        found = programs::first(cx, &options);
        options.truncate(count);
    }
    found.or_else(|| programs::first(cx, &options))
}

fn names(cx: &Interpreter, language: Language, other: Option<&String>) -> Vec<String> {
    let [usual, prefixed, rest] = language.traits().programs;
    let prefix = Naming::of(cx, other.map_or("", String::as_str)).prefix;
    let mut names = cx.list(&language.variable("COMPILER_NAMES"));
    let is_hosted = cx.is_on("UNIX") || cx.is_on("WIN32");
    if language == Language::Fortran && other.is_some_and(|other| !other.contains("clang")) {
        names.insert(0, "gfortran".to_owned());
    } else if names.is_empty() && (is_hosted || language != Language::Cxx) {
        names.push(usual.to_owned());
    }
    names.extend(
        prefixed
            .split_terminator(' ')
            .map(|name| format!("{prefix}{name}")),
    );
    names.extend(rest.split(' ').map(str::to_owned));
    names
}

/// Settles `CMAKE_<LANG>_COMPILER` and `CMAKE_<LANG>_COMPILER_ARG1`.
pub(super) fn choose(cx: &mut Interpreter, language: Language) -> Outcome<Choice> {
    let (variable, named) = (language.variable("COMPILER"), named_command(cx, language));
    let forced = (named.as_ref()).filter(|_| cx.is_on(&language.variable("COMPILER_FORCED")));
    let found = locate(cx, language, named.as_ref()).or(forced.map(|named| named.program.clone()));
    let program = found.ok_or_else(|| missing(language, named.as_ref()))?;
    let arguments = language.variable("COMPILER_ARG1");
    let first_arguments = match &named {
        Some(named) if !named.arguments.is_empty() => named.arguments.clone(),
        _ => cx.value(&arguments).to_owned(),
    };
    let help = format!("{} compiler", language.name());
    if cx.variables.get(&variable).is_none() {
        let is_given = named
            .as_ref()
            .is_some_and(|named| !named.is_from_environment);
        let kind = if is_given {
            CacheType::String
        } else {
            CacheType::FilePath
        };
        cx.store_in_cache(&variable, program.clone(), kind, &help);
        if !first_arguments.is_empty() && !is_given {
            cx.store_in_cache(
                &arguments,
                first_arguments.clone(),
                CacheType::String,
                &help,
            );
        }
    }
    if !cx.is_new(policy::COMPILER_VARIABLES_STAY_OUT_OF_ENVIRONMENT) && !is_in_trial(cx) {
        (cx.environment).set(language.traits().compiler_variable, program.clone());
    }
    cx.set(&variable, program);
    cx.set(&arguments, first_arguments);
    Ok(if named.is_some() {
        Choice::Named
    } else {
        Choice::Found
    })
}

fn missing(language: Language, named: Option<&Named>) -> Stop {
    let name = language.name();
    let problem = match named {
        Some(Named { program, .. }) => format!("The {name} compiler \"{program}\" does not exist."),
        None => format!("No {name} compiler is on PATH."),
    };
    Stop::Fatal(format!(
        "{problem} Name one with {} or the environment variable {}.",
        language.variable("COMPILER"),
        language.traits().compiler_variable
    ))
}

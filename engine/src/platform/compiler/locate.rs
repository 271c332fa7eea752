//! Finding a language's compiler, and the tools that go with it.

use super::Dialect;
use super::Language;
use super::facts::{Facts, Family};
use crate::lang::native_path::find_program;
use crate::lang::{CacheType, Interpreter, Outcome, Stop, value};
use crate::path;
use crate::platform::launch;
use crate::platform::settings::{environment, offer_in_cache};

#[rustfmt::skip]
const GNU_TOOLS: &[(&str, &str)] = &[
    ("CMAKE_AR", "ar"), ("CMAKE_RANLIB", "ranlib"), ("CMAKE_STRIP", "strip"), ("CMAKE_LINKER", "ld"),
    ("CMAKE_NM", "nm"), ("CMAKE_OBJDUMP", "objdump"), ("CMAKE_OBJCOPY", "objcopy"),
    ("CMAKE_READELF", "readelf"),
];
const MICROSOFT_TOOLS: &[(&str, &str)] = &[("CMAKE_AR", "lib"), ("CMAKE_LINKER", "link")];

/// Whether `enable_language` would find a compiler.
pub(crate) fn has_compiler(cx: &Interpreter, language: &str) -> bool {
    Language::named(language)
        .and_then(|language| default_compiler(cx, language))
        .is_some()
}

/// The compiler that `enable_language` would take.
pub(crate) fn default_compiler(cx: &Interpreter, language: Language) -> Option<String> {
    match named_command(cx, language).first() {
        Some(program) => find_program(cx, program),
        None => search(cx, language),
    }
}

/// The compiler that the user names, with its first arguments.
fn named_command(cx: &Interpreter, language: Language) -> Vec<String> {
    let variable = language.variable("COMPILER");
    if !value::is_off(cx.value(&variable)) {
        return cx.list(&variable);
    }
    let line = environment(cx, language.traits().compiler_variable);
    if cx.files.is_file(&line) {
        return vec![line];
    }
    launch::words(cx, &line)
}

fn search(cx: &Interpreter, language: Language) -> Option<String> {
    let chosen = |other: Language| {
        Some(cx.value(&other.variable("COMPILER"))).filter(|file| cx.paths().is_absolute(file))
    };
    let borrowed = match language {
        Language::Asm => chosen(Language::C).or(chosen(Language::Cxx)),
        Language::ObjC => chosen(Language::C),
        Language::ObjCxx => chosen(Language::Cxx),
        _ => None,
    };
    let names = language.traits().programs;
    let beside_another = Language::ALL
        .into_iter()
        .find_map(chosen)
        .into_iter()
        .flat_map(|other| {
            let prefix = tool_prefix(other);
            names
                .iter()
                .map(move |name| format!("{}/{prefix}{name}", path::parent(other)))
        });
    let anywhere = names.iter().flat_map(|name| {
        let directories = cx.list("CMAKE_PROGRAM_PATH").into_iter();
        let prefixes = cx
            .list("CMAKE_PREFIX_PATH")
            .into_iter()
            .map(|prefix| prefix + "/bin");
        (directories
            .chain(prefixes)
            .map(|directory| path::join(&directory, name)))
        .chain([(*name).to_owned()])
    });
    (borrowed
        .map(str::to_owned)
        .into_iter()
        .chain(beside_another)
        .chain(anywhere))
    .find_map(|candidate| runnable(cx, &candidate))
}

/// A path is taken as it is, and a name is looked up on `PATH`.
fn runnable(cx: &Interpreter, program: &str) -> Option<String> {
    let is_missing = |file: String| cx.files.kind(&file).is_none();
    if program.contains('/')
        && is_missing(program.to_owned())
        && is_missing(format!("{program}.exe"))
    {
        return None;
    }
    find_program(cx, program)
}

/// `arm-none-eabi-` of `arm-none-eabi-gcc`.
fn tool_prefix(compiler: &str) -> &str {
    let name = path::file_name(compiler);
    let end = ["-gcc", "-g++", "-cc", "-c++", "-clang", "-gfortran"]
        .iter()
        .find_map(|tail| name.rfind(tail));
    end.map_or("", |end| &name[..=end])
}

/// Settles `CMAKE_<LANG>_COMPILER` and `CMAKE_<LANG>_COMPILER_ARG1`.
pub(super) fn choose(cx: &mut Interpreter, language: Language) -> Outcome {
    let (variable, named) = (language.variable("COMPILER"), named_command(cx, language));
    let is_forced = cx.is_on(&language.variable("COMPILER_FORCED"));
    let found = default_compiler(cx, language).or(named.first().filter(|_| is_forced).cloned());
    let Some(program) = found else {
        let problem = match named.first() {
            Some(program) => format!(
                "The {} compiler \"{program}\" does not exist.",
                language.name()
            ),
            None => format!("No {} compiler is on PATH.", language.name()),
        };
        return Err(Stop::Fatal(format!(
            "{problem} Name one with {variable} or the environment variable {}.",
            language.traits().compiler_variable
        )));
    };
    let arguments = language.variable("COMPILER_ARG1");
    let first_arguments = match named.get(1..) {
        Some(given @ [_, ..]) => given.join(" "),
        _ => cx.value(&arguments).to_owned(),
    };
    if cx.variables.get(&variable).is_none() {
        let help = format!("{} compiler", language.name());
        cx.store_in_cache(&variable, program.clone(), CacheType::FilePath, &help);
        if !first_arguments.is_empty() {
            cx.store_in_cache(
                &arguments,
                first_arguments.clone(),
                CacheType::String,
                &help,
            );
        }
    }
    cx.set(&variable, program);
    cx.set(&arguments, first_arguments);
    Ok(())
}

pub(super) fn find_tools(cx: &mut Interpreter, language: Language, facts: &Facts) {
    let compiler = cx.value(&language.variable("COMPILER")).to_owned();
    let (directory, prefix) = (path::parent(&compiler), tool_prefix(&compiler));
    let tools = match facts.dialect {
        Dialect::Gnu => GNU_TOOLS,
        Dialect::Msvc => MICROSOFT_TOOLS,
    };
    for (variable, tool) in tools {
        let mut names = vec![format!("{prefix}{tool}"), (*tool).to_owned()];
        if facts.family() == Family::Clang && *tool != "ld" {
            names.insert(0, format!("llvm-{tool}"));
        }
        let places = names
            .into_iter()
            .flat_map(|name| [format!("{directory}/{name}"), name]);
        offer_program(cx, variable, places);
    }
}

fn offer_program(
    cx: &mut Interpreter,
    variable: &str,
    mut candidates: impl Iterator<Item = String>,
) {
    if cx.get(variable).is_none() {
        let found = candidates.find_map(|candidate| runnable(cx, &candidate));
        let found = found.unwrap_or_else(|| format!("{variable}-NOTFOUND"));
        offer_in_cache(
            cx,
            variable,
            &found,
            CacheType::FilePath,
            "Path to a program.",
        );
    }
}

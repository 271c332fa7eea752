//! The `Check…` modules, which build a small program and cache how that went.

mod declarations;
mod sources;

use super::is_true;
use crate::lang::Builtin;
use crate::lang::{CacheType, Interpreter, Outcome, Replace, Stop};
use crate::platform::compiler::{self, Language};
use crate::release::change;
use crate::trial;
use crate::trial::Built;
use Language::{C, Cxx};
use declarations as d;
use sources as s;

#[rustfmt::skip]
pub(super) fn commands_of(module: &str) -> Option<&'static [(&'static str, Builtin)]> {
    Some(match module {
        "CheckCSourceCompiles" => &[C_SOURCE],
        "CheckCXXSourceCompiles" => &[CXX_SOURCE],
        "CheckSourceCompiles" => &[("check_source_compiles", |cx, all| in_named_language(cx, all, s::compiles))],
        "CheckCSourceRuns" => &[("check_c_source_runs", |cx, all| s::runs(cx, C, all))],
        "CheckCXXSourceRuns" => &[("check_cxx_source_runs", |cx, all| s::runs(cx, Cxx, all))],
        "CheckSourceRuns" => &[("check_source_runs", |cx, all| in_named_language(cx, all, s::runs))],
        "CheckCCompilerFlag" => &[C_SOURCE, ("check_c_compiler_flag", |cx, all| s::compiler_flag(cx, C, all))],
        "CheckCXXCompilerFlag" => &[CXX_SOURCE, ("check_cxx_compiler_flag", |cx, all| s::compiler_flag(cx, Cxx, all))],
        "CheckCompilerFlag" => &[("check_compiler_flag", |cx, all| in_named_language(cx, all, s::compiler_flag))],
        "CheckLinkerFlag" => &[("check_linker_flag", |cx, all| in_named_language(cx, all, s::linker_flag))],
        "CheckIncludeFile" => &[C_INCLUDE],
        "CheckIncludeFileCXX" => &[CXX_INCLUDE],
        "CheckIncludeFiles" => &[("check_include_files", d::include_files)],
        "CheckSymbolExists" => &[C_SYMBOL],
        "CheckCXXSymbolExists" => &[C_SYMBOL, ("check_cxx_symbol_exists", |cx, all| d::symbol(cx, Cxx, all))],
        "CheckFunctionExists" => &[("check_function_exists", d::function)],
        "CheckLibraryExists" => &[("check_library_exists", d::library)],
        "CheckVariableExists" => &[("check_variable_exists", d::variable)],
        "CheckStructHasMember" => &[C_SOURCE, CXX_SOURCE, ("check_struct_has_member", d::member)],
        "CheckTypeSize" => &[C_INCLUDE, CXX_INCLUDE, ("check_type_size", d::type_size)],
        "CheckLanguage" => &[("check_language", check_language)],
        _ => return None,
    })
}

// Projects rely on the commands that one module brings along from another.
const C_SOURCE: (&str, Builtin) = ("check_c_source_compiles", |cx, all| s::compiles(cx, C, all));
const CXX_SOURCE: (&str, Builtin) = ("check_cxx_source_compiles", |cx, all| {
    s::compiles(cx, Cxx, all)
});
const C_INCLUDE: (&str, Builtin) = ("check_include_file", |cx, all| d::include_file(cx, C, all));
const CXX_INCLUDE: (&str, Builtin) = ("check_include_file_cxx", |cx, all| {
    d::include_file(cx, Cxx, all)
});
const C_SYMBOL: (&str, Builtin) = ("check_symbol_exists", |cx, all| {
    d::symbol(cx, c_if_enabled(cx), all)
});

fn in_named_language(
    cx: &mut Interpreter,
    arguments: &[String],
    check: fn(&mut Interpreter, Language, &[String]) -> Outcome,
) -> Outcome {
    let (name, rest) = arguments
        .split_first()
        .ok_or("The check needs a language.")?;
    match Language::named(name).filter(|language| compiler::is_enabled(cx, *language)) {
        Some(language) => check(cx, language, rest),
        None => {
            cx.send_error(&format!("The check needs the language {name} enabled."));
            Ok(())
        }
    }
}

fn c_if_enabled(cx: &Interpreter) -> Language {
    if compiler::is_enabled(cx, C) { C } else { Cxx }
}

fn check_language(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let name = arguments
        .first()
        .ok_or("check_language needs a language.")?;
    let variable = format!("CMAKE_{name}_COMPILER");
    if cx.get(&variable).is_none() {
        let found = trial::try_language(cx, name)?;
        let (found, help) = (
            found.unwrap_or_else(|| "NOTFOUND".to_owned()),
            format!("{name} compiler"),
        );
        cx.define_in_cache(&variable, found, CacheType::FilePath, &help, Replace::Any);
    }
    Ok(())
}

/// One build, with what the `CMAKE_REQUIRED_…` variables add.
struct Check {
    variable: String,
    file: String,
    text: String,
    flags: String,
    definitions: Vec<String>,
    libraries: Vec<String>,
    link_options: Vec<String>,
    link_directories: Vec<String>,
}

impl Check {
    fn new(cx: &Interpreter, language: Language, variable: &str, text: String) -> Self {
        let since = |change, name: &str| {
            if cx.has(change) {
                cx.list(name)
            } else {
                Vec::new()
            }
        };
        Self {
            variable: variable.to_owned(),
            file: format!(
                "src.{}",
                if language == Language::Fortran {
                    "F90"
                } else {
                    language.extension()
                }
            ),
            text: text + "\n",
            flags: cx.list("CMAKE_REQUIRED_FLAGS").join(" "),
            definitions: cx.list("CMAKE_REQUIRED_DEFINITIONS"),
            libraries: cx.list("CMAKE_REQUIRED_LIBRARIES"),
            link_options: since(change::TRIAL_LINK_OPTIONS, "CMAKE_REQUIRED_LINK_OPTIONS"),
            link_directories: since(
                change::CHECK_LINK_DIRECTORIES,
                "CMAKE_REQUIRED_LINK_DIRECTORIES",
            ),
        }
    }

    fn options(&self, cx: &Interpreter) -> Vec<(&'static str, Vec<String>)> {
        let settings = vec![
            format!("-DCOMPILE_DEFINITIONS={}", self.flags),
            format!(
                "-DINCLUDE_DIRECTORIES={}",
                cx.value("CMAKE_REQUIRED_INCLUDES")
            ),
            format!("-DLINK_DIRECTORIES={}", self.link_directories.join(";")),
        ];
        vec![
            (
                "SOURCE_FROM_CONTENT",
                vec![self.file.clone(), self.text.clone()],
            ),
            ("CMAKE_FLAGS", settings),
            ("COMPILE_DEFINITIONS", self.definitions.clone()),
            ("LINK_LIBRARIES", self.libraries.clone()),
            ("LINK_OPTIONS", self.link_options.clone()),
        ]
    }

    fn build(&self, cx: &mut Interpreter) -> Outcome<Built> {
        trial::check(cx, &self.variable, None, &self.options(cx))
    }

    /// Builds and records, unless the answer is known.
    fn settle(&self, cx: &mut Interpreter, help: &str) -> Outcome {
        if cx.get(&self.variable).is_none() {
            let passed = self.build(cx)?.succeeded;
            self.record(cx, passed, help);
        }
        Ok(())
    }

    fn record(&self, cx: &mut Interpreter, passed: bool, help: &str) {
        let value = if passed { "1" } else { "" };
        cx.define_in_cache(
            &self.variable,
            value.to_owned(),
            CacheType::Internal,
            help,
            Replace::Any,
        );
        if !is_true(cx, "CMAKE_REQUIRED_QUIET") {
            cx.status(&format!("{help}: {}", if passed { "yes" } else { "no" }));
        }
    }
}

fn too_few(wanted: &str) -> Stop {
    Stop::Failed(format!("The check needs {wanted}, then a variable."))
}

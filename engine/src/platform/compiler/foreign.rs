//! A language that cmfind has no description of. Its modules, CMake's or the project's, enable it.

use super::Language;
use crate::lang::{Interpreter, Outcome, PolicyScope, Stop};
use crate::modules::{self, Module};
use crate::platform::programs;
use crate::platform::settings::environment;
use crate::release::policy;

/// CMake's further languages, each with the environment variables and the programs that may lead to its compiler.
#[rustfmt::skip]
const OF_CMAKE: [(&str, &str, &str); 11] = [
    ("ASM_NASM", "ASM_NASM", "nasm yasm"), ("ASM-ATT", "ASM-ATT", "as gas"), ("ASM_MASM", "ASM_MASM", "ml ml64"),
    ("ASM_MARMASM", "ASM_MARMASM", "armasm armasm64"), ("CUDA", "CUDACXX CUDA_PATH", "nvcc"),
    ("HIP", "HIPCXX", "hipconfig nvcc"), ("ISPC", "ISPC", "ispc"), ("Swift", "SWIFTC", "swiftc"),
    ("Java", "JAVA_COMPILER JAVA_HOME", "javac"), ("CSharp", "", "csc"), ("SYCL", "SYCLCXX", "acpp icpx"),
];

fn of_cmake(name: &str) -> Option<(&'static str, &'static str)> {
    let found = OF_CMAKE.iter().find(|(known, ..)| *known == name);
    found.map(|(_, variables, programs)| (*variables, *programs))
}

/// False only if enabling the language is sure to fail, which can be told without its modules.
pub(crate) fn may_have_compiler(cx: &mut Interpreter, name: &str) -> bool {
    of_cmake(name).is_none_or(|(variables, programs)| {
        variables
            .split(' ')
            .any(|variable| !environment(cx, variable).is_empty())
            || programs::first(cx, &Vec::from_iter(programs.split(' '))).is_some()
    })
}

fn module(cx: &Interpreter, language: &str, name: &str) -> Outcome<Module> {
    modules::find(cx, name)?.ok_or_else(|| match of_cmake(language) {
        Some(_) if !modules::has_originals(cx) => modules::unavailable(cx, name),
        _ => Stop::Fatal(format!("The language {language} has no module {name}.")),
    })
}

pub(super) fn identify(cx: &mut Interpreter, name: &str) -> Outcome {
    let first = format!("CMakeDetermine{name}Compiler");
    let is_possible = of_cmake(name).is_some() && !modules::has_originals(cx);
    if !is_possible && modules::find(cx, &first)?.is_none() {
        return Err(refuse(cx, name, &first));
    }
    module(cx, name, &first)?.run(cx, PolicyScope::Own)?;
    let variable = cx
        .value(&format!("CMAKE_{name}_COMPILER_ENV_VAR"))
        .to_owned();
    if !variable.is_empty() && !cx.is_new(policy::COMPILER_VARIABLES_STAY_OUT_OF_ENVIRONMENT) {
        let compiler = cx.value(&format!("CMAKE_{name}_COMPILER")).to_owned();
        cx.environment.set(&variable, compiler);
    }
    let record = format!(
        "{}/CMake{name}Compiler.cmake",
        cx.value("CMAKE_PLATFORM_INFO_DIR")
    );
    cx.run_file(&record, PolicyScope::Own)
}

pub(super) fn describe(cx: &mut Interpreter, name: &str) -> Outcome {
    let variable = format!("CMAKE_{name}_COMPILER");
    if !cx.is_true(&variable) || !cx.files.exists(cx.value(&variable)) {
        return Err(Stop::Fatal(format!(
            "No {name} compiler was found. Name one with {variable}."
        )));
    }
    module(cx, name, &format!("CMake{name}Information"))?.run(cx, PolicyScope::Own)?;
    module(cx, name, &format!("CMakeTest{name}Compiler"))?.run(cx, PolicyScope::Own)
}

/// CMake goes through every stage and reports each. See `toolchain/unknown-language`.
fn refuse(cx: &Interpreter, name: &str, first_module: &str) -> Stop {
    let lacks =
        |what: String| cx.error_without_place(&format!("The language {name} has no {what}."));
    lacks(format!("module {first_module}"));
    if !cx.is_new(policy::COMPILER_VARIABLES_STAY_OUT_OF_ENVIRONMENT) {
        lacks("environment variable for its compiler".to_owned());
        lacks("compiler to put into the environment".to_owned());
    }
    lacks("description of its compiler".to_owned());
    let known = Language::ALL.map(Language::name).join(", ");
    cx.error(&format!(
        "{name} is not a language. The usual ones are {known}."
    ));
    lacks(format!("module CMake{name}Information"));
    lacks(format!("CMAKE_{name}_COMPILER"));
    Stop::Halted
}

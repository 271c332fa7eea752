//! A language that the engine cannot enable.

use super::Language;
use crate::lang::{Interpreter, Stop};
use crate::modules;
use crate::release::policy;

/// CMake can enable these, and the dialects of `ASM`.
const ONLY_IN_CMAKE: [&str; 6] = ["CSharp", "CUDA", "HIP", "ISPC", "Java", "Swift"];

pub(super) fn refuse(cx: &Interpreter, name: &str) -> Stop {
    let known = Language::ALL.map(Language::name).join(", ");
    let first_module = format!("CMakeDetermine{name}Compiler");
    if ONLY_IN_CMAKE.contains(&name)
        || name.starts_with("ASM")
        || modules::on_module_path(cx, &first_module).is_some()
    {
        return Stop::Fatal(format!(
            "cmfind cannot enable the language {name}. It knows {known}."
        ));
    }
    // CMake goes through every stage and reports each. See `toolchain/unknown-language`.
    let lacks =
        |what: String| cx.error_without_place(&format!("The language {name} has no {what}."));
    lacks(format!("module {first_module}"));
    if !cx.is_new(policy::COMPILER_VARIABLES_STAY_OUT_OF_ENVIRONMENT) {
        lacks("environment variable for its compiler".to_owned());
        lacks("compiler to put into the environment".to_owned());
    }
    lacks("description of its compiler".to_owned());
    cx.error(&format!(
        "{name} is not a language. Those that cmfind knows are {known}."
    ));
    lacks(format!("module CMake{name}Information"));
    lacks(format!("CMAKE_{name}_COMPILER"));
    Stop::Halted
}

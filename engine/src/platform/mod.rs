//! The target system's defaults, and facts asked of its compilers.

mod android;
mod apple;
mod common;
pub(crate) mod compiler;
mod determine;
mod generator;
pub(crate) mod handover;
mod injected;
pub(crate) mod launch;
pub(crate) mod memo;
mod per_configuration;
mod programs;
pub(crate) mod project;
mod settings;
mod start;
mod systems;
mod unix;
mod windows;

use crate::lang::{Interpreter, Outcome};
pub(crate) use compiler::has_compiler;
pub(crate) use determine::read_toolchain_again;
pub(crate) use generator::is_multi_config;
#[cfg(feature = "cli")]
pub(crate) use generator::keep_default_generator;
pub(crate) use injected::{include_injected, is_in_top_level_includes};
pub(crate) use start::{start, start_project};
pub(crate) use systems::Description;
pub(crate) use windows::{msys_prefix, use_mingw_names};

#[derive(Clone, Default)]
struct ProjectSetup {
    /// As they were named, with `NONE`.
    languages: Vec<String>,
    has_read_top_level_includes: bool,
    is_in_top_level_includes: bool,
    compilers: compiler::Known,
}

/// What `project` and `enable_language` do. The variables that guard each stage are CMake's, so
/// that a stage is repeated in a scope that has not seen it.
pub(crate) fn enable_languages(
    cx: &mut Interpreter,
    names: &[&str],
    planner: compiler::Planner,
) -> Outcome {
    generator::offer_configurations(cx);
    if cx.get("CMAKE_SYSTEM_LOADED").is_none() {
        determine::system(cx)?;
        generator::find_build_program(cx)?;
    }
    if cx.get("CMAKE_SYSTEM_SPECIFIC_INITIALIZE_LOADED").is_none() {
        systems::initialize(cx)?;
        cx.set("CMAKE_SYSTEM_SPECIFIC_INITIALIZE_LOADED", "1");
    }
    if !injected::include_top_level(cx)? {
        return Ok(());
    }
    let compilers = compiler::identify(cx, names)?;
    for name in names {
        record_language(cx, name);
    }
    if cx.get("CMAKE_SYSTEM_SPECIFIC_INFORMATION_LOADED").is_none() {
        common::set_defaults(cx);
        systems::describe(cx)?;
        cx.set("CMAKE_SYSTEM_SPECIFIC_INFORMATION_LOADED", "1");
    }
    (compilers.into_iter()).try_for_each(|compiler| compiler.describe(cx, planner))
}

fn record_language(cx: &mut Interpreter, language: &str) {
    let enabled = &mut cx.state_mut::<ProjectSetup>().languages;
    if let Err(at) = enabled.binary_search_by(|other| other.as_str().cmp(language)) {
        enabled.insert(at, language.to_owned());
    }
    let list = enabled.join(";");
    settings::set_global_property(cx, "ENABLED_LANGUAGES", &list);
}

/// Whether this run is the project of a `try_compile`.
pub(crate) fn is_in_trial(cx: &Interpreter) -> bool {
    (cx.global_properties.get("IN_TRY_COMPILE")).is_some_and(|value| value == "1")
}

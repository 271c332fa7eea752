//! The target system's defaults, and facts asked of its compilers.

mod android;
mod apple;
mod common;
pub(crate) mod compiler;
mod determine;
pub(crate) mod launch;
pub(crate) mod memo;
mod settings;
mod systems;
mod unix;
mod windows;

use crate::lang::{Interpreter, Outcome, PolicyScope, Stop};
use crate::modules;
use crate::release::change;
pub(crate) use compiler::has_compiler;
pub(crate) use systems::Description;

#[derive(Default)]
struct State {
    /// As they were named, with `NONE`.
    languages: Vec<String>,
    has_read_top_level_includes: bool,
    is_in_top_level_includes: bool,
    compilers: compiler::Known,
}

/// What `project` and `enable_language` do. The variables that guard each stage are CMake's, so
/// that a stage is repeated in a scope that has not seen it.
pub(crate) fn enable_languages(cx: &mut Interpreter, languages: &[&str]) -> Outcome {
    if cx.get("CMAKE_SYSTEM_LOADED").is_none() {
        determine::system(cx)?;
    }
    if cx.get("CMAKE_SYSTEM_SPECIFIC_INITIALIZE_LOADED").is_none() {
        systems::initialize(cx)?;
        cx.set("CMAKE_SYSTEM_SPECIFIC_INITIALIZE_LOADED", "1");
    }
    include_top_level(cx)?;
    let compilers = compiler::identify(cx, languages)?;
    if cx.get("CMAKE_SYSTEM_SPECIFIC_INFORMATION_LOADED").is_none() {
        common::set_defaults(cx);
        systems::describe(cx)?;
        cx.set("CMAKE_SYSTEM_SPECIFIC_INFORMATION_LOADED", "1");
    }
    for (language, facts) in &compilers {
        compiler::describe(cx, *language, facts)?;
    }
    for language in languages {
        record_language(cx, language);
    }
    Ok(())
}

fn record_language(cx: &mut Interpreter, language: &str) {
    let enabled = &mut cx.state_mut::<State>().languages;
    if let Err(at) = enabled.binary_search_by(|other| other.as_str().cmp(language)) {
        enabled.insert(at, language.to_owned());
    }
    let list = enabled.join(";");
    settings::set_global_property(cx, "ENABLED_LANGUAGES", &list);
}

/// Whether `project` is reading `CMAKE_PROJECT_TOP_LEVEL_INCLUDES`.
pub(crate) fn is_in_top_level_includes(cx: &Interpreter) -> bool {
    cx.state::<State>().is_in_top_level_includes
}

fn include_top_level(cx: &mut Interpreter) -> Outcome {
    let is_repeat = std::mem::replace(
        &mut cx.state_mut::<State>().has_read_top_level_includes,
        true,
    );
    if is_repeat || !cx.has(change::TOP_LEVEL_INCLUDES) {
        return Ok(());
    }
    cx.state_mut::<State>().is_in_top_level_includes = true;
    let variable = "CMAKE_PROJECT_TOP_LEVEL_INCLUDES";
    let outcome = include_each(cx, variable, &cx.list(variable));
    cx.state_mut::<State>().is_in_top_level_includes = false;
    outcome.map_err(|stop| match stop {
        Stop::Failed(message) => Stop::Fatal(message),
        other => other,
    })
}

/// Runs the files that a `CMAKE_PROJECT_…INCLUDE…` variable names.
pub(crate) fn include_injected(cx: &mut Interpreter, variable: &str) -> Outcome {
    let files = if cx.has(change::PROJECT_INCLUDE_LISTS) {
        cx.list(variable)
    } else {
        Vec::from_iter(cx.get(variable).map(str::to_owned))
    };
    include_each(cx, variable, &files)
}

fn include_each(cx: &mut Interpreter, variable: &str, names: &[String]) -> Outcome {
    for name in names {
        let is_module = cx.has(change::PROJECT_INCLUDE_LISTS)
            && !cx.paths().is_absolute(name)
            && !name.ends_with(".cmake");
        let file = cx.source_path(name);
        if is_module && let Some(module) = modules::find(cx, name)? {
            module.run(cx, PolicyScope::Shared)?;
        } else if !is_module && cx.files.is_file(&file) {
            cx.run_file(&file, PolicyScope::Shared)?;
        } else {
            return Err(format!("There is no file or module \"{name}\" for {variable}.").into());
        }
    }
    Ok(())
}

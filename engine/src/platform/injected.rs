//! The files that a user has `project` read.

use super::ProjectSetup;
use crate::lang::{Interpreter, Outcome, PolicyScope, Stop};
use crate::modules;
use crate::release::change;

/// Whether `project` is reading `CMAKE_PROJECT_TOP_LEVEL_INCLUDES`.
pub(crate) fn is_in_top_level_includes(cx: &Interpreter) -> bool {
    cx.state::<ProjectSetup>().is_in_top_level_includes
}

/// False, after an error, if one of them cannot be read. No language is enabled then.
pub(super) fn include_top_level(cx: &mut Interpreter) -> Outcome<bool> {
    const VARIABLE: &str = "CMAKE_PROJECT_TOP_LEVEL_INCLUDES";
    let is_repeat = std::mem::replace(
        &mut cx.state_mut::<ProjectSetup>().has_read_top_level_includes,
        true,
    );
    if is_repeat || !cx.has(change::TOP_LEVEL_INCLUDES) {
        return Ok(true);
    }
    for name in cx.list(VARIABLE) {
        cx.state_mut::<ProjectSetup>().is_in_top_level_includes = true;
        let was_read = include(cx, &name);
        cx.state_mut::<ProjectSetup>().is_in_top_level_includes = false;
        if !was_read? {
            cx.error_without_place(&unreadable(VARIABLE, &name));
            return Ok(false);
        }
    }
    Ok(true)
}

/// Runs the files that a `CMAKE_PROJECT_…INCLUDE…` variable names, going on past one that cannot be read.
pub(crate) fn include_injected(cx: &mut Interpreter, variable: &str) -> Outcome {
    let names = if cx.has(change::PROJECT_INCLUDE_LISTS) {
        cx.list(variable)
    } else {
        Vec::from_iter(cx.get(variable).map(str::to_owned))
    };
    let mut outcome = Ok(());
    for name in names {
        if !cx.is_halted() && !include(cx, &name)? {
            outcome = Err(
                match cx.is_halted() && !cx.has(change::PROJECT_INCLUDE_LISTS) {
                    true => Stop::Halted,
                    false => unreadable(variable, &name).into(),
                },
            );
        }
    }
    outcome
}

fn include(cx: &mut Interpreter, name: &str) -> Outcome<bool> {
    let is_module = cx.has(change::PROJECT_INCLUDE_LISTS)
        && !cx.paths().is_absolute(name)
        && !name.ends_with(".cmake");
    if !is_module {
        return cx.run_file_if_valid(&cx.source_path(name), PolicyScope::Shared);
    }
    match modules::find(cx, name)? {
        Some(module) if module.is_bundled => module.run(cx, PolicyScope::Shared).map(|()| true),
        Some(module) => cx.run_file_if_valid(&module.file, PolicyScope::Shared),
        None => Ok(false),
    }
}

fn unreadable(variable: &str, name: &str) -> String {
    format!("{variable} names \"{name}\", which is no readable file or module of CMake code.")
}

//! The target systems that the engine knows.

use super::settings::{Settings, set_all};
use super::{apple, unix, windows};
use crate::lang::{Interpreter, Outcome, PolicyScope};
use crate::modules;

pub(crate) type Step = fn(&mut Interpreter);

struct System {
    name: &'static str,
    flags: Settings,
    /// Before the compilers are looked for.
    initialize: Step,
    describe: Step,
}

const SYSTEMS: &[System] = &[
    System {
        name: "Linux",
        flags: &[("UNIX", "1")],
        initialize: unix::initialize_linux,
        describe: unix::describe_linux,
    },
    System {
        name: "Darwin",
        flags: &[("UNIX", "1"), ("APPLE", "1")],
        initialize: |_| {},
        describe: apple::describe,
    },
    System {
        name: "Windows",
        flags: &[("WIN32", "1")],
        initialize: |_| {},
        describe: windows::describe,
    },
    System {
        name: "Generic",
        flags: &[],
        initialize: |_| {},
        describe: |cx| cx.set("CMAKE_SYSTEM_INCLUDE_PATH", "/include"),
    },
];

fn known(name: &str) -> Option<&'static System> {
    SYSTEMS.iter().find(|system| system.name == name)
}

/// What stands in for CMake's `Platform/<name>`, which a system's own file may include.
pub(crate) fn platform_module(name: &str) -> Option<Step> {
    match name {
        "UnixPaths" => Some(unix::add_paths),
        "WindowsPaths" => Some(windows::add_paths),
        _ => known(name).map(|system| system.describe),
    }
}

/// Runs `Platform/<system><suffix>.cmake` from `CMAKE_MODULE_PATH`, and says whether there is one.
pub(super) fn run_own_file(cx: &mut Interpreter, suffix: &str) -> Outcome<bool> {
    let name = format!("Platform/{}{suffix}", cx.value("CMAKE_SYSTEM_NAME"));
    let file = modules::on_module_path(cx, &name);
    file.iter()
        .try_for_each(|file| cx.run_file(file, PolicyScope::Own))?;
    Ok(file.is_some())
}

pub(super) fn initialize(cx: &mut Interpreter) -> Outcome {
    for flag in [
        "APPLE", "UNIX", "CYGWIN", "MSYS", "WIN32", "BSD", "LINUX", "AIX",
    ] {
        cx.unset(flag);
    }
    match known(cx.value("CMAKE_SYSTEM_NAME")) {
        Some(system) => {
            set_all(cx, system.flags);
            (system.initialize)(cx);
            Ok(())
        }
        None => run_own_file(cx, "-Initialize").map(drop),
    }
}

pub(super) fn describe(cx: &mut Interpreter) -> Outcome {
    let name = cx.value("CMAKE_SYSTEM_NAME").to_owned();
    if let Some(system) = known(&name) {
        (system.describe)(cx);
    } else if !run_own_file(cx, "")? {
        cx.notice(&format!(
            "The system {name} is unknown. Describe it in Platform/{name}.cmake on CMAKE_MODULE_PATH."
        ));
    }
    if !cx.is_on("CMAKE_MODULE_EXISTS") {
        for part in ["PREFIX", "SUFFIX"] {
            let value = cx.value(&format!("CMAKE_SHARED_LIBRARY_{part}")).to_owned();
            cx.set(&format!("CMAKE_SHARED_MODULE_{part}"), value);
        }
    }
    Ok(())
}

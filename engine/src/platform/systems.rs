//! The target systems that the engine knows.

use super::settings::{Settings, append, set_all, set_global_property};
use super::{android, apple, unix, windows};
use crate::lang::{Interpreter, Outcome, PolicyScope};
use crate::modules;
use crate::release::{Change, change};

type Step = fn(&mut Interpreter);

#[derive(Clone, Copy)]
struct System {
    name: &'static str,
    known_since: Option<Change>,
    /// Set before the compilers are looked for, as is what `initialize` does.
    flags: Settings,
    initialize: fn(&mut Interpreter) -> Outcome,
    /// Set after the defaults of all systems, and before `describe` runs.
    settings: Settings,
    describe: Step,
}

const BARE: System = System {
    name: "",
    known_since: None,
    flags: &[],
    initialize: |_| Ok(()),
    settings: &[],
    describe: |_| {},
};
const UNIX: System = System {
    flags: &[("UNIX", "1")],
    describe: unix::add_paths,
    ..BARE
};
const NO_DL: Settings = &[("CMAKE_DL_LIBS", "")];
const BSD: System = System {
    initialize: unix::initialize_bsd,
    settings: NO_DL,
    ..UNIX
};
const APPLE: System = System {
    known_since: Some(change::APPLE_DEVICES),
    flags: &[("UNIX", "1"), ("APPLE", "1")],
    initialize: apple::initialize,
    describe: apple::describe,
    ..BARE
};
const WINDOWS: System = System {
    flags: &[("WIN32", "1")],
    describe: windows::describe,
    ..BARE
};

#[rustfmt::skip]
const SYSTEMS: &[System] = &[
    System { name: "Linux", initialize: unix::initialize_linux, describe: unix::describe_linux, ..UNIX },
    System { name: "Darwin", known_since: None, ..APPLE },
    System { name: "Windows", ..WINDOWS },
    System { name: "WindowsStore", flags: &[("WIN32", "1"), ("WINDOWS_STORE", "1")], ..WINDOWS },
    System { name: "iOS", flags: &[("UNIX", "1"), ("APPLE", "1"), ("IOS", "1")], ..APPLE },
    System { name: "tvOS", ..APPLE },
    System { name: "watchOS", ..APPLE },
    System { name: "visionOS", known_since: Some(change::VISION_OS), ..APPLE },
    System { name: "Android", initialize: android::initialize, describe: android::describe, ..UNIX },
    System { name: "FreeBSD", ..BSD },
    System { name: "NetBSD", ..BSD },
    System { name: "DragonFly", ..BSD },
    System { name: "OpenBSD", describe: unix::describe_open_bsd, ..BSD },
    System { name: "SunOS", describe: unix::describe_solaris, ..UNIX },
    System { name: "AIX", describe: unix::describe_aix, ..UNIX },
    System { name: "QNX", flags: &[("UNIX", "1"), ("QNXNTO", "1")], settings: NO_DL, ..UNIX },
    System {
        name: "GNU",
        settings: &[("CMAKE_LIBRARY_ARCHITECTURE_REGEX", "[a-z0-9_]+(-[a-z0-9_]+)?-gnu[a-z0-9_]*")],
        ..UNIX
    },
    System {
        name: "CYGWIN",
        flags: &[("UNIX", "1"), ("CYGWIN", "1")],
        describe: |cx| unix::describe_on_windows(cx, "cyg"),
        ..BARE
    },
    System {
        name: "MSYS",
        known_since: Some(change::MSYS),
        flags: &[("UNIX", "1"), ("CYGWIN", "1"), ("MSYS", "1")],
        describe: |cx| unix::describe_on_windows(cx, "msys-"),
        ..BARE
    },
    System { name: "Fuchsia", known_since: Some(change::FUCHSIA), flags: &[("FUCHSIA", "1")], settings: NO_DL, ..BARE },
    System { name: "WASI", known_since: Some(change::WASI), flags: &[("WASI", "1")], ..BARE },
    System {
        name: "Emscripten",
        known_since: Some(change::EMSCRIPTEN),
        flags: &[("UNIX", "1"), ("EMSCRIPTEN", "1")],
        settings: &[
            ("CMAKE_SHARED_LIBRARY_SUFFIX", ".wasm"),
            ("CMAKE_EXECUTABLE_SUFFIX", ".js"),
            ("CMAKE_DL_LIBS", ""),
        ],
        ..BARE
    },
    System { name: "Generic", describe: describe_bare_metal, ..BARE },
    System {
        name: "Generic-ELF",
        known_since: Some(change::GENERIC_ELF),
        settings: &[("CMAKE_EXECUTABLE_SUFFIX", ".elf")],
        describe: describe_bare_metal,
        ..BARE
    },
];

fn describe_bare_metal(cx: &mut Interpreter) {
    set_global_property(cx, "TARGET_SUPPORTS_SHARED_LIBS", "FALSE");
    for (kind, directory) in [
        ("INCLUDE", "/include"),
        ("LIBRARY", "/lib"),
        ("PROGRAM", "/bin"),
    ] {
        append(cx, &format!("CMAKE_SYSTEM_{kind}_PATH"), directory);
    }
}

pub(super) fn is_known(cx: &Interpreter) -> bool {
    known(cx, cx.value("CMAKE_SYSTEM_NAME")).is_some()
}

fn known(cx: &Interpreter, name: &str) -> Option<&'static System> {
    (SYSTEMS.iter()).find(|system| {
        system.name == name && system.known_since.is_none_or(|change| cx.has(change))
    })
}

/// What stands in for one of CMake's `Platform/` modules, which a system's own file may include.
#[derive(Clone, Copy)]
pub(crate) struct Description {
    settings: Settings,
    step: Step,
}

impl Description {
    pub(crate) fn of(cx: &Interpreter, name: &str) -> Option<Self> {
        let (settings, step): (Settings, Step) = match name {
            "UnixPaths" => (&[], unix::add_paths),
            "WindowsPaths" => (&[], windows::add_paths),
            _ => known(cx, name).map(|system| (system.settings, system.describe))?,
        };
        Some(Self { settings, step })
    }

    pub(crate) fn apply(self, cx: &mut Interpreter) {
        set_all(cx, self.settings);
        (self.step)(cx);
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
    let system = known(cx, cx.value("CMAKE_SYSTEM_NAME"));
    set_all(cx, system.map_or(&[], |system| system.flags));
    if cx.has(change::EFFECTIVE_SYSTEM_NAME) {
        let name = if cx.is_on("APPLE") {
            "Apple"
        } else {
            cx.value("CMAKE_SYSTEM_NAME")
        };
        cx.set("CMAKE_EFFECTIVE_SYSTEM_NAME", name.to_owned());
    }
    match system.filter(|system| !system.name.starts_with("Generic")) {
        Some(system) => (system.initialize)(cx),
        None => run_own_file(cx, "-Initialize").map(drop),
    }
}

pub(super) fn describe(cx: &mut Interpreter) -> Outcome {
    let name = cx.value("CMAKE_SYSTEM_NAME").to_owned();
    // Emscripten's own toolchain file marks itself with version 1, and describes the system.
    let prefers_own = name == "Emscripten"
        && cx.value("CMAKE_SYSTEM_VERSION") == "1"
        && modules::on_module_path(cx, "Platform/Emscripten").is_some();
    if let Some(description) = Description::of(cx, &name).filter(|_| !prefers_own) {
        description.apply(cx);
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

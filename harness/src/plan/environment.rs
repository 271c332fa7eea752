//! The environment and first arguments of a run. Nothing is inherited unless the case needs it.

use super::Setting;
use super::fixture::TOOLCHAIN;
use super::layout::{HOME, Layout, Names, TEMP};
use crate::case::{Case, Need, Setup};
use crate::platform::{Platform, Route};
use crate::rehearsal::MacRehearsal;
use crate::releases::Feature;
use crate::releases::on_path;
use crate::windows;
use indexmap::IndexMap;

type Environment = IndexMap<String, String>;

/// What a compiler on Windows or macOS finds its own parts through.
const TOOLCHAIN_VARIABLES: [&str; 6] = [
    "INCLUDE",
    "LIB",
    "LIBPATH",
    "ProgramData",
    "DEVELOPER_DIR",
    "SDKROOT",
];

pub(super) fn base(case: &Case, setting: &Setting, layout: &Layout) -> Environment {
    let mut environment = Environment::new();
    let mut set = |name: &str, value: String| environment.insert(name.to_owned(), value);
    set("HOME", layout.seen(HOME));
    if setting.target.host() == Platform::Windows {
        for (name, value) in windows::base_environment() {
            let own = std::env::var(name)
                .ok()
                .filter(|_| Platform::host() == Platform::Windows);
            set(name, own.unwrap_or_else(|| value.to_owned()));
        }
        for (name, directory) in [("USERPROFILE", HOME), ("TEMP", TEMP), ("TMP", TEMP)] {
            set(name, layout.seen(directory));
        }
    } else {
        set("TMPDIR", layout.seen(TEMP));
    }
    if let Some(path) = tool_path(case, setting) {
        set("PATH", path);
        for name in TOOLCHAIN_VARIABLES {
            std::env::var(name).ok().and_then(|value| set(name, value));
        }
    }
    if let Some(mac) = MacRehearsal::current() {
        let path = std::iter::once(mac.tools()).chain(tool_path(case, setting));
        set("PATH", Vec::from_iter(path).join(":"));
        set("LD_PRELOAD", mac.preload());
    }
    environment
}

/// Where a case that runs programs finds them.
fn tool_path(case: &Case, setting: &Setting) -> Option<String> {
    if !case.needs(Need::Processes) || setting.target.route == Route::Wine {
        None
    } else if case.needs(Need::Machine) || Platform::host() == Platform::Windows {
        std::env::var("PATH").ok()
    } else {
        let compiler = on_path("cc").and_then(|cc| Some(cc.parent()?.to_str()?.to_owned()));
        let elsewhere =
            compiler.filter(|directory| !matches!(directory.as_str(), "/usr/bin" | "/bin"));
        Some(elsewhere.map_or(String::new(), |directory| directory + ":") + "/usr/bin:/bin")
    }
}

pub(super) fn extend(
    environment: &mut Environment,
    case: &Case,
    setup: &Setup,
    setting: &Setting,
    names: &Names<'_>,
) {
    let host = setting.target.host();
    for (name, values) in &setup.env {
        let mut values: Vec<_> = values.iter().map(|value| names.expand(value)).collect();
        if host == Platform::Windows {
            environment.retain(|other, _| !other.eq_ignore_ascii_case(name));
        }
        // A compiler finds its assembler and linker through PATH.
        if name == "PATH" && case.needs(Need::Compiler) {
            values.extend(tool_path(case, setting));
        }
        // Without `uname`, these releases would not know that they are on a Mac.
        if name == "PATH"
            && host == Platform::Macos
            && !setting.release.has(Feature::UnameWithoutPath)
        {
            values.push("/usr/bin".to_owned());
        }
        environment.insert(name.clone(), values.join(host.list_separator()));
    }
}

pub(super) fn first_arguments(case: &Case, setting: &Setting, layout: &Layout) -> Vec<String> {
    let mut arguments = generator(case, setting);
    if setting.is_emulated_mac() {
        arguments.push("-DCMAKE_SYSTEM_NAME=Darwin".to_owned());
    }
    if case.toolchain.is_some() {
        arguments.push(format!("-DCMAKE_TOOLCHAIN_FILE={}", layout.seen(TOOLCHAIN)));
    }
    arguments
}

/// Even a project with no language wants a make program, though it never runs it.
fn generator(case: &Case, setting: &Setting) -> Vec<String> {
    let with = |generator: &str, program: &str| {
        vec![
            "-G".to_owned(),
            generator.to_owned(),
            format!("-DCMAKE_MAKE_PROGRAM={program}"),
        ]
    };
    let installed =
        |generator, program| on_path(program).map(|path| with(generator, &path.to_string_lossy()));
    match (setting.target.host(), case.needs(Need::Compiler)) {
        (Platform::Windows, false) => with("MinGW Makefiles", "C:/windows/system32/cmd.exe"),
        (Platform::Windows, true) => Vec::new(),
        (_, false) => vec!["-DCMAKE_MAKE_PROGRAM=/usr/bin/true".to_owned()],
        (_, true) => installed("Unix Makefiles", "make")
            .or_else(|| installed("Ninja", "ninja"))
            .unwrap_or_default(),
    }
}

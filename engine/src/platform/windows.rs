//! Where Windows keeps things, and what it calls libraries.

use super::common::{PREFIXES, append_install_prefixes, install_prefixes, own_prefix};
use super::settings::{Settings, append, environment, prepend, set_all};
use crate::lang::Interpreter;
use crate::os::Os;
use crate::release::change;

const NAMES: Settings = &[
    ("CMAKE_STATIC_LIBRARY_PREFIX", ""),
    ("CMAKE_STATIC_LIBRARY_SUFFIX", ".lib"),
    ("CMAKE_SHARED_LIBRARY_PREFIX", ""),
    ("CMAKE_SHARED_LIBRARY_SUFFIX", ".dll"),
    ("CMAKE_IMPORT_LIBRARY_PREFIX", ""),
    ("CMAKE_IMPORT_LIBRARY_SUFFIX", ".lib"),
    ("CMAKE_EXECUTABLE_SUFFIX", ".exe"),
    ("CMAKE_LINK_LIBRARY_SUFFIX", ".lib"),
    ("CMAKE_DL_LIBS", ""),
];

pub(super) fn describe(cx: &mut Interpreter) {
    set_all(cx, NAMES);
    let (prefixes, suffixes) = if cx.has(change::MORE_WINDOWS_LIBRARY_NAMES) {
        (";lib", ".dll.lib;.lib;.a")
    } else if cx.has(change::EARLY_WINDOWS_ARCHIVES) {
        (";lib", ".lib;.a")
    } else {
        ("", ".lib")
    };
    cx.set("CMAKE_FIND_LIBRARY_PREFIXES", prefixes);
    cx.set("CMAKE_FIND_LIBRARY_SUFFIXES", suffixes);
    add_paths(cx);
}

pub(super) fn add_paths(cx: &mut Interpreter) {
    if cx.is_on("__WINDOWS_PATHS_INCLUDED") {
        return;
    }
    cx.set("__WINDOWS_PATHS_INCLUDED", "1");
    append(cx, PREFIXES, &program_files(cx).join(";"));
    append_install_prefixes(cx);
    if cx.is_on("CMAKE_CROSSCOMPILING") && cx.os() != Os::Windows {
        append(cx, PREFIXES, "/");
    }
    let mut prefixes = install_prefixes(cx);
    prefixes.extend(Some(own_prefix(cx)).filter(|own| !own.is_empty()));
    prefixes.push(String::new());
    for prefix in prefixes {
        append(cx, "CMAKE_SYSTEM_LIBRARY_PATH", &format!("{prefix}/bin"));
    }
}

fn program_files(cx: &Interpreter) -> Vec<String> {
    let named = ["ProgramW6432", "ProgramFiles", "ProgramFiles(x86)"]
        .into_iter()
        .filter_map(|name| cx.environment.get(name))
        .map(|directory| cx.paths().tidy_slashes(directory));
    let usual = (cx.environment.get("SystemDrive").into_iter())
        .flat_map(|drive| ["", " (x86)"].map(|kind| format!("{drive}/Program Files{kind}")))
        .filter(|directory| cx.files.exists(directory));
    let mut directories = Vec::new();
    for directory in named.chain(usual) {
        if !directory.is_empty() && !directories.contains(&directory) {
            directories.push(directory);
        }
    }
    directories
}

/// The `Program Files` that a project installs into by default.
pub(super) fn install_base(cx: &Interpreter) -> String {
    let libraries = environment(cx, "LIB");
    let is_64_bit = cx.value("CMAKE_SIZEOF_VOID_P") == "8"
        || cx.value("CMAKE_GENERATOR_PLATFORM").contains("x64")
        || ["amd64", "ia64"]
            .iter()
            .any(|hint| libraries.contains(hint));
    let (wide, native) = (
        environment(cx, "ProgramW6432"),
        environment(cx, "ProgramFiles"),
    );
    let base = match is_64_bit {
        _ if wide.is_empty() => native,
        true => wide,
        false if wide == native => environment(cx, "ProgramFiles(x86)"),
        false => native,
    };
    if base.is_empty() {
        let drive = cx
            .environment
            .get("SystemDrive")
            .filter(|drive| !drive.is_empty());
        return format!("{}/Program Files", drive.unwrap_or("C:"));
    }
    cx.paths().tidy_slashes(&base)
}

/// The names that a compiler with GNU's options looks for, even one that writes Microsoft's.
pub(crate) fn search_as_gnu_does(cx: &mut Interpreter) {
    cx.set("CMAKE_FIND_LIBRARY_PREFIXES", "lib;");
    cx.set("CMAKE_FIND_LIBRARY_SUFFIXES", ".dll.a;.a;.lib");
}

/// What a GNU-style compiler for Windows changes.
pub(crate) fn use_mingw_names(cx: &mut Interpreter) {
    const MINGW_NAMES: Settings = &[
        ("MINGW", "1"),
        ("CMAKE_IMPORT_LIBRARY_PREFIX", "lib"),
        ("CMAKE_IMPORT_LIBRARY_SUFFIX", ".dll.a"),
        ("CMAKE_SHARED_LIBRARY_PREFIX", "lib"),
        ("CMAKE_SHARED_MODULE_PREFIX", "lib"),
        ("CMAKE_STATIC_LIBRARY_PREFIX", "lib"),
        ("CMAKE_STATIC_LIBRARY_SUFFIX", ".a"),
        ("CMAKE_LINK_LIBRARY_SUFFIX", ""),
    ];
    if cx.is_on("MINGW") && cx.value("CMAKE_STATIC_LIBRARY_SUFFIX") == ".a" {
        return;
    }
    set_all(cx, MINGW_NAMES);
    search_as_gnu_does(cx);
    if !cx.has(change::MINGW_SKIPS_DLLS) {
        prepend(cx, "CMAKE_FIND_LIBRARY_SUFFIXES", ".dll");
    }
    if let Some(msys) = msys_prefix(cx) {
        for prefix in [msys.clone(), msys + "/local"] {
            if cx.files.is_dir(&prefix) {
                prepend(cx, PREFIXES, &prefix);
            }
        }
    }
}

/// Where the packages of the MSYS2 environment are, if this runs in one.
pub(crate) fn msys_prefix(cx: &Interpreter) -> Option<String> {
    let is_in_one = cx.os() == Os::Windows && !environment(cx, "MSYSTEM").is_empty();
    Some(cx.paths().tidy_slashes(&environment(cx, "MSYSTEM_PREFIX")))
        .filter(|prefix| is_in_one && cx.has(change::MSYS_PREFIX) && cx.files.is_dir(prefix))
}

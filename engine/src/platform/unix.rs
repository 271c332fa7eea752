//! Where Unix systems keep things.

use super::common::{PREFIXES, append_install_prefixes};
use super::settings::{Settings, append, environment, prepend, set_all, set_global_property};
use crate::lang::{Interpreter, Outcome};
use crate::release::{Change, change};

const DIRECTORIES: Settings = &[
    (PREFIXES, "/usr/X11R6;/usr/pkg;/opt"),
    ("CMAKE_SYSTEM_INCLUDE_PATH", "/usr/include/X11"),
    ("CMAKE_SYSTEM_LIBRARY_PATH", "/usr/lib/X11"),
];

const EARLIER_DIRECTORIES: Settings = &[
    (
        "CMAKE_SYSTEM_INCLUDE_PATH",
        "/usr/include/w32api;/usr/X11R6/include;/usr/include/X11;/usr/pkg/include;\
         /opt/csw/include;/opt/include;/usr/openwin/include",
    ),
    (
        "CMAKE_SYSTEM_LIBRARY_PATH",
        "/usr/lib/w32api;/usr/X11R6/lib;/usr/lib/X11;/usr/pkg/lib;/opt/csw/lib;/opt/lib;/usr/openwin/lib",
    ),
    ("CMAKE_SYSTEM_PROGRAM_PATH", "/usr/pkg/bin"),
];

const ELF_LINKING: Settings = &[
    ("CMAKE_SHARED_LIBRARY_RUNTIME_C_FLAG", "-Wl,-rpath,"),
    ("CMAKE_SHARED_LIBRARY_RUNTIME_C_FLAG_SEP", ":"),
    ("CMAKE_SHARED_LIBRARY_RPATH_LINK_C_FLAG", "-Wl,-rpath-link,"),
    ("CMAKE_SHARED_LIBRARY_SONAME_C_FLAG", "-Wl,-soname,"),
    ("CMAKE_EXE_EXPORTS_C_FLAG", "-Wl,--export-dynamic"),
    ("CMAKE_PLATFORM_USES_PATH_WHEN_NO_SONAME", "1"),
];

/// After `CMAKE_LINK_`, with the release that brought each.
type LinkFeature = (&'static str, &'static str, Change);

#[rustfmt::skip]
const GROUP_FEATURE: LinkFeature =
    ("GROUP_USING_RESCAN", "LINKER:--start-group;LINKER:--end-group", change::LINK_FEATURES);

#[rustfmt::skip]
const LIBRARY_FEATURES: [LinkFeature; 2] = [
    (
        "LIBRARY_USING_WHOLE_ARCHIVE",
        "LINKER:--push-state,--whole-archive;<LINK_ITEM>;LINKER:--pop-state",
        change::LINK_FEATURES,
    ),
    (
        "LIBRARY_USING_NEEDED_LIBRARY",
        "LINKER:--push-state,--no-as-needed;<LINK_ITEM>;LINKER:--pop-state",
        change::NEEDED_LIBRARY_ON_LINUX,
    ),
];

fn set_link_features(cx: &mut Interpreter, features: &[LinkFeature]) {
    for (feature, options, since) in features {
        if cx.has(*since) {
            cx.set(&format!("CMAKE_LINK_{feature}"), *options);
            cx.set(&format!("CMAKE_LINK_{feature}_SUPPORTED"), "TRUE");
        }
    }
}

/// What is known of the linker once a language is enabled.
pub(super) fn describe_linker(cx: &mut Interpreter) {
    if matches!(cx.value("CMAKE_SYSTEM_NAME"), "Linux" | "Android")
        && cx.has(change::LINK_FEATURES_NEED_A_LANGUAGE)
    {
        set_link_features(cx, &LIBRARY_FEATURES);
    }
}

pub(super) fn add_paths(cx: &mut Interpreter) {
    // Toolchain files set this to keep the paths out.
    if cx.is_on("__UNIX_PATHS_INCLUDED") {
        return;
    }
    cx.set("__UNIX_PATHS_INCLUDED", "1");
    cx.set("UNIX", "1");
    append(cx, PREFIXES, "/usr/local;/usr;/");
    append_install_prefixes(cx);
    let directories = if cx.has(change::OPT_IS_A_PREFIX) {
        DIRECTORIES
    } else {
        EARLIER_DIRECTORIES
    };
    for (list, items) in directories {
        append(cx, list, items);
    }
    let implicit = "/lib;/lib32;/lib64;/usr/lib;/usr/lib32;/usr/lib64";
    append(cx, "CMAKE_PLATFORM_IMPLICIT_LINK_DIRECTORIES", implicit);
    add_compiler_sysroot(cx);
    use_sized_directories(cx, "TRUE");
    if cx.has(change::LIBX32_BY_DEFAULT) {
        set_global_property(cx, "FIND_LIBRARY_USE_LIBX32_PATHS", "TRUE");
    }
}

/// A compiler with a sysroot of its own, as Conda's have, makes that the first prefix.
fn add_compiler_sysroot(cx: &mut Interpreter) {
    let sysroot = cx.value("CMAKE_COMPILER_SYSROOT").to_owned();
    if sysroot.is_empty() || !cx.has(change::COMPILER_SYSROOT) {
        return;
    }
    prepend(cx, PREFIXES, &sysroot);
    let conda = environment(cx, "CONDA_PREFIX");
    if cx.files.exists(&conda) {
        append(cx, PREFIXES, &conda);
    }
}

/// Whether `lib32` and `lib64` are searched.
pub(super) fn use_sized_directories(cx: &mut Interpreter, setting: &str) {
    set_global_property(cx, "FIND_LIBRARY_USE_LIB64_PATHS", setting);
    if cx.has(change::LIB32_BY_DEFAULT) {
        set_global_property(cx, "FIND_LIBRARY_USE_LIB32_PATHS", setting);
    }
}

pub(super) fn initialize_linux(cx: &mut Interpreter) -> Outcome {
    if cx.has(change::SYSTEM_FLAGS) {
        cx.set("LINUX", "1");
    }
    set_linux_architectures(cx);
    Ok(())
}

pub(super) fn set_linux_architectures(cx: &mut Interpreter) {
    let ending = if cx.has(change::ANY_LINUX_ARCHITECTURE) {
        ""
    } else {
        "gnu"
    };
    let pattern = format!("[a-z0-9_]+(-[a-z0-9_]+)?-linux-{ending}[a-z0-9_]*");
    cx.set("CMAKE_LIBRARY_ARCHITECTURE_REGEX", pattern);
}

pub(super) fn describe_linux(cx: &mut Interpreter) {
    add_paths(cx);
    set_all(cx, ELF_LINKING);
    if !cx.has(change::ARCHITECTURE_PATTERN_COMES_EARLY) {
        set_linux_architectures(cx);
    }
    if cx.is_on("ANDROID") {
        cx.set("CMAKE_SHARED_LIBRARY_RUNTIME_C_FLAG", "");
        cx.set("CMAKE_PLATFORM_NO_VERSIONED_SONAME", "1");
    }
    set_link_features(cx, &[GROUP_FEATURE]);
    if !cx.has(change::LINK_FEATURES_NEED_A_LANGUAGE) {
        set_link_features(cx, &LIBRARY_FEATURES);
    }
    if cx.is_on("CMAKE_CROSSCOMPILING") {
        return;
    }
    // On these distributions `lib64` is only there for compatibility.
    if cx.files.exists("/etc/debian_version") {
        use_sized_directories(cx, "FALSE");
    } else if cx.has(change::SYSTEM_FLAGS) && cx.files.exists("/etc/arch-release") {
        set_global_property(cx, "FIND_LIBRARY_USE_LIB64_PATHS", "FALSE");
    }
}

pub(super) fn initialize_bsd(cx: &mut Interpreter) -> Outcome {
    if cx.has(change::SYSTEM_FLAGS) {
        let name = cx.value("CMAKE_SYSTEM_NAME").trim_end_matches("BSD");
        cx.set("BSD", format!("{name}BSD"));
    }
    Ok(())
}

pub(super) fn describe_open_bsd(cx: &mut Interpreter) {
    add_paths(cx);
    use_sized_directories(cx, "FALSE");
    set_global_property(cx, "FIND_LIBRARY_USE_OPENBSD_VERSIONING", "1");
    append(cx, PREFIXES, "/usr/local");
}

pub(super) fn describe_solaris(cx: &mut Interpreter) {
    add_paths(cx);
    if cx.has(change::OPT_IS_A_PREFIX) {
        append(cx, PREFIXES, "/opt/csw;/opt/openwin");
    }
}

pub(super) fn describe_aix(cx: &mut Interpreter) {
    add_paths(cx);
    cx.set(
        "CMAKE_DL_LIBS",
        if cx.has(change::AIX_LOADER_BY_NAME) {
            "ld"
        } else {
            "-lld"
        },
    );
    if cx.has(change::AIX_FLAG) {
        cx.set("AIX", "1");
    }
}

/// Cygwin and MSYS.
pub(super) fn describe_on_windows(cx: &mut Interpreter, shared_prefix: &str) {
    let names = [
        ("CMAKE_EXECUTABLE_SUFFIX", ".exe"),
        ("CMAKE_FIND_LIBRARY_SUFFIXES", ".dll.a;.a"),
        ("CMAKE_IMPORT_LIBRARY_PREFIX", "lib"),
        ("CMAKE_IMPORT_LIBRARY_SUFFIX", ".dll.a"),
        ("CMAKE_SHARED_LIBRARY_PREFIX", shared_prefix),
        ("CMAKE_SHARED_LIBRARY_SUFFIX", ".dll"),
    ];
    set_all(cx, &names);
    if cx.value("CMAKE_SYSTEM_NAME") == "CYGWIN" && !cx.has(change::CYGWIN_LEAVES_WIN32) {
        cx.set("WIN32", "0");
    }
    add_paths(cx);
    if cx.has(change::OPT_IS_A_PREFIX) {
        append(cx, "CMAKE_SYSTEM_INCLUDE_PATH", "/usr/include/w32api");
        append(cx, "CMAKE_SYSTEM_LIBRARY_PATH", "/usr/lib/w32api");
    }
}

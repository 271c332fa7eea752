//! Where Unix systems keep things.

use super::common::{PREFIXES, append_install_prefixes};
use super::settings::{Settings, append, set_global_property};
use crate::lang::Interpreter;
use crate::release::change;

const DIRECTORIES: Settings = &[
    (PREFIXES, "/usr/X11R6;/usr/pkg;/opt"),
    ("CMAKE_SYSTEM_INCLUDE_PATH", "/usr/include/X11"),
    ("CMAKE_SYSTEM_LIBRARY_PATH", "/usr/lib/X11"),
];

#[rustfmt::skip]
const EARLIER_DIRECTORIES: Settings = &[
    ("CMAKE_SYSTEM_INCLUDE_PATH", "/usr/include/w32api;/usr/X11R6/include;/usr/include/X11;/usr/pkg/include;/opt/csw/include;/opt/include;/usr/openwin/include"),
    ("CMAKE_SYSTEM_LIBRARY_PATH", "/usr/lib/w32api;/usr/X11R6/lib;/usr/lib/X11;/usr/pkg/lib;/opt/csw/lib;/opt/lib;/usr/openwin/lib"),
    ("CMAKE_SYSTEM_PROGRAM_PATH", "/usr/pkg/bin"),
];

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
    use_sized_directories(cx, "TRUE");
    if cx.has(change::LIBX32_BY_DEFAULT) {
        set_global_property(cx, "FIND_LIBRARY_USE_LIBX32_PATHS", "TRUE");
    }
}

fn use_sized_directories(cx: &mut Interpreter, setting: &str) {
    set_global_property(cx, "FIND_LIBRARY_USE_LIB64_PATHS", setting);
    if cx.has(change::LIB32_BY_DEFAULT) {
        set_global_property(cx, "FIND_LIBRARY_USE_LIB32_PATHS", setting);
    }
}

pub(super) fn describe_linux(cx: &mut Interpreter) {
    add_paths(cx);
    // On these distributions `lib64` is only there for compatibility.
    if !cx.is_on("CMAKE_CROSSCOMPILING") && cx.files.exists("/etc/debian_version") {
        use_sized_directories(cx, "FALSE");
    }
}

pub(super) fn initialize_linux(cx: &mut Interpreter) {
    if cx.has(change::SYSTEM_FLAGS) {
        cx.set("LINUX", "1");
    }
    let ending = if cx.has(change::ANY_LINUX_ARCHITECTURE) {
        ""
    } else {
        "gnu"
    };
    let pattern = format!("[a-z0-9_]+(-[a-z0-9_]+)?-linux-{ending}[a-z0-9_]*");
    cx.set("CMAKE_LIBRARY_ARCHITECTURE_REGEX", pattern);
}

//! macOS and its relatives: SDKs, frameworks, application bundles and package managers.

use super::common::PREFIXES;
use super::settings::{Settings, append, prepend, set_all, set_if_undefined};
use super::unix;
use crate::lang::Interpreter;
use crate::release::change;

const NAMES: Settings = &[
    ("CMAKE_SHARED_LIBRARY_SUFFIX", ".dylib"),
    ("CMAKE_SHARED_MODULE_PREFIX", "lib"),
    ("CMAKE_SHARED_MODULE_SUFFIX", ".so"),
    ("CMAKE_MODULE_EXISTS", "1"),
    ("CMAKE_DL_LIBS", ""),
    ("CMAKE_FIND_LIBRARY_SUFFIXES", ".tbd;.dylib;.so;.a"),
];

pub(super) fn describe(cx: &mut Interpreter) {
    set_all(cx, NAMES);
    if cx.has(change::EXTRA_SHARED_SUFFIXES) {
        cx.set("CMAKE_EXTRA_SHARED_LIBRARY_SUFFIXES", ".tbd;.so");
    }
    set_if_undefined(cx, "CMAKE_FIND_FRAMEWORK", "FIRST");
    set_if_undefined(cx, "CMAKE_FIND_APPBUNDLE", "FIRST");
    cx.set("CMAKE_SYSTEM_FRAMEWORK_PATH", "~/Library/Frameworks;/Library/Frameworks;/Network/Library/Frameworks;/System/Library/Frameworks");
    unix::add_paths(cx);
    if cx.has(change::HOMEBREW_IS_ASKED) {
        prepend(cx, PREFIXES, "/usr/local");
    }
    append(cx, PREFIXES, "/sw;/opt/local");
}

//! The start of every command that runs a language's compiler.

use super::Language;
use crate::lang::{Interpreter, value};
use crate::path;
use crate::platform::launch;
use crate::targets::Dialect;

/// By the program's name, since the two dialects have no question in common.
pub(crate) fn dialect(cx: &Interpreter, language: Language) -> Dialect {
    let name = path::file_name(cx.value(&language.variable("COMPILER"))).to_ascii_lowercase();
    let name = name.strip_suffix(".exe").unwrap_or(&name);
    if matches!(name, "cl" | "icl" | "icx-cl") || name.starts_with("clang-cl") {
        Dialect::Msvc
    } else {
        Dialect::Gnu
    }
}

/// The compiler, and the options that choose its target.
pub(crate) fn command(cx: &Interpreter, language: Language) -> Vec<String> {
    let program = cx.value(&language.variable("COMPILER"));
    let mut words = vec![program.to_owned()];
    words.extend(launch::words(
        cx,
        cx.value(&language.variable("COMPILER_ARG1")),
    ));
    let mut add = |option: &str, variable: &str| {
        let setting = Some(cx.value(variable)).filter(|setting| !value::is_off(setting));
        words.extend(setting.map(|setting| format!("{option}{setting}")));
    };
    if is_clang(cx, program) {
        add("--target=", &language.variable("COMPILER_TARGET"));
        add(
            "--gcc-toolchain=",
            &language.variable("COMPILER_EXTERNAL_TOOLCHAIN"),
        );
    }
    if dialect(cx, language) == Dialect::Msvc {
        words.push("-nologo".to_owned());
        return words;
    }
    let has_own = cx.get("CMAKE_SYSROOT_COMPILE").is_some();
    add(
        "--sysroot=",
        if has_own {
            "CMAKE_SYSROOT_COMPILE"
        } else {
            "CMAKE_SYSROOT"
        },
    );
    if cx.is_on("APPLE") {
        add("-isysroot", "CMAKE_OSX_SYSROOT");
        if cx.value("CMAKE_SYSTEM_NAME") == "Darwin" {
            add("-mmacosx-version-min=", "CMAKE_OSX_DEPLOYMENT_TARGET");
        }
        let architectures = cx.list("CMAKE_OSX_ARCHITECTURES").into_iter();
        // The preprocessor takes only one.
        words.extend(
            architectures
                .take(1)
                .flat_map(|name| ["-arch".to_owned(), name]),
        );
    }
    words
}

/// Only Clang takes a target, and that is needed before it can be asked who it is.
fn is_clang(cx: &Interpreter, program: &str) -> bool {
    let is_named_so = |file: &str| {
        ["clang", "icx", "icpx"]
            .iter()
            .any(|name| path::file_name(file).contains(name))
    };
    is_named_so(program)
        || cx
            .files
            .real_path(program)
            .is_some_and(|file| is_named_so(&file))
}

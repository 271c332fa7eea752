//! The variables that spell a compiler's options. In their names `@` stands for the language.

use super::facts::{Facts, Family};
use super::{Dialect, Language};
use crate::lang::Interpreter;
use crate::release::{Change, change};

type Row = (&'static str, &'static str, Option<Change>);

#[rustfmt::skip]
const GNU_LIKE: &[Row] = &[
    ("CMAKE_@_VERBOSE_FLAG", "-v", None),
    ("CMAKE_@_COMPILE_OPTIONS_SYSROOT", "--sysroot=", None),
    ("CMAKE_@_COMPILE_OPTIONS_WARNING_AS_ERROR", "-Werror", Some(change::COLOR_DIAGNOSTICS)),
    ("CMAKE_@_LINK_MODE", "DRIVER", Some(change::LINK_MODE)),
    ("CMAKE_SHARED_LIBRARY_CREATE_@_FLAGS", "-shared", None),
];

#[rustfmt::skip]
const GCC: &[Row] = &[
    ("CMAKE_@_LINKER_WRAPPER_FLAG", "-Wl,", None),
    ("CMAKE_@_LINKER_WRAPPER_FLAG_SEP", ",", None),
];

#[rustfmt::skip]
const CLANG: &[Row] = &[
    ("CMAKE_@_LINKER_WRAPPER_FLAG", "-Xlinker; ", None),
    ("CMAKE_@_COMPILE_OPTIONS_TARGET", "--target=", None),
    ("CMAKE_@_COMPILE_OPTIONS_EXTERNAL_TOOLCHAIN", "--gcc-toolchain=", None),
];

#[rustfmt::skip]
const RELOCATABLE: &[Row] = &[
    ("CMAKE_@_COMPILE_OPTIONS_PIC", "-fPIC", None),
    ("CMAKE_SHARED_LIBRARY_@_FLAGS", "-fPIC", None),
];

#[rustfmt::skip]
const PROGRAMS: &[Row] = &[
    ("CMAKE_@_COMPILE_OPTIONS_PIE", "-fPIE", None),
    ("CMAKE_@_LINK_OPTIONS_PIE", "-fPIE;-pie", Some(change::PIE_LINK_OPTIONS)),
    ("CMAKE_@_LINK_OPTIONS_NO_PIE", "-no-pie", Some(change::PIE_LINK_OPTIONS)),
    ("_CMAKE_@_PIE_MAY_BE_SUPPORTED_BY_LINKER", "YES", Some(change::PIE_LINK_OPTIONS)),
];

#[rustfmt::skip]
const APPLE_PROGRAMS: &[Row] = &[
    ("CMAKE_@_LINK_OPTIONS_PIE", "-fPIE;-Xlinker;-pie", Some(change::PIE_LINK_OPTIONS)),
    ("CMAKE_@_LINK_OPTIONS_NO_PIE", "-Xlinker;-no_pie", Some(change::PIE_LINK_OPTIONS)),
];

/// A language starts with the system's value for C.
const FROM_C: [&str; 5] = [
    "CMAKE_SHARED_LIBRARY_RUNTIME_@_FLAG",
    "CMAKE_SHARED_LIBRARY_RUNTIME_@_FLAG_SEP",
    "CMAKE_SHARED_LIBRARY_RPATH_LINK_@_FLAG",
    "CMAKE_SHARED_LIBRARY_SONAME_@_FLAG",
    "CMAKE_EXE_EXPORTS_@_FLAG",
];

fn set_rows(cx: &mut Interpreter, language: Language, rows: &[(&str, &str, Option<Change>)]) {
    for (name, value, since) in rows {
        if since.is_none_or(|change| cx.has(change)) {
            cx.set(&name.replace('@', language.name()), *value);
        }
    }
}

pub(super) fn set(cx: &mut Interpreter, language: Language, facts: &Facts) {
    let family = Family::named(cx.value(&language.variable("COMPILER_ID")));
    let is_llvm = matches!(
        family,
        Family::Clang | Family::AppleClang | Family::IntelLlvm
    );
    let compiles = language != Language::Asm;
    set_rows(cx, language, &[("CMAKE_INCLUDE_FLAG_@", "-I", None)]);
    if compiles {
        for name in FROM_C {
            let value = Some(cx.value(&name.replace('@', "C")).to_owned());
            if let Some(value) = value.filter(|value| !value.is_empty()) {
                set_rows(cx, language, &[(name, &value, None)]);
            }
        }
        set_across_files(cx, language, family, facts);
    }
    if facts.dialect == Dialect::Msvc || family == Family::Unknown {
        return;
    }
    set_rows(cx, language, GNU_LIKE);
    set_rows(cx, language, if is_llvm { CLANG } else { GCC });
    if language != Language::Fortran {
        set_rows(
            cx,
            language,
            &[("CMAKE_INCLUDE_SYSTEM_FLAG_@", "-isystem ", None)],
        );
    }
    if compiles {
        cx.set(
            &language.variable("COMPILE_OPTIONS_VISIBILITY"),
            "-fvisibility=",
        );
    }
    if matches!(language, Language::Cxx | Language::ObjCxx) {
        let name = language.variable("COMPILE_OPTIONS_VISIBILITY_INLINES_HIDDEN");
        cx.set(&name, "-fvisibility-inlines-hidden");
    }
    if !cx.is_on("WIN32") && !cx.is_on("CYGWIN") {
        set_rows(cx, language, RELOCATABLE);
        set_rows(cx, language, if compiles { PROGRAMS } else { &[] });
    }
    if cx.is_on("APPLE") && is_llvm && compiles {
        set_rows(cx, language, APPLE_PROGRAMS);
    }
}

/// Link-time optimisation. CMake's CheckIPOSupported reads the two private variables.
fn set_across_files(cx: &mut Interpreter, language: Language, family: Family, facts: &Facts) {
    let is_parallel =
        facts.version() >= vec![10, 1] && cx.has(change::PARALLEL_LINK_TIME_OPTIMISATION);
    let (compile, link) = match family {
        Family::Gnu if cx.is_on("APPLE") => (if is_parallel { "-flto=auto" } else { "-flto" }, ""),
        Family::Gnu if is_parallel => ("-flto=auto;-fno-fat-lto-objects", ""),
        Family::Gnu => ("-flto;-fno-fat-lto-objects", ""),
        Family::Clang if cx.is_on("ANDROID") && !cx.is_true("CMAKE_ANDROID_NDK") => {
            ("-flto=thin", "-fuse-ld=gold")
        }
        Family::Clang | Family::AppleClang => ("-flto=thin", ""),
        Family::Intel | Family::IntelLlvm => ("-ipo", ""),
        Family::Msvc => ("/GL", "/INCREMENTAL:NO;/LTCG"),
        Family::NvidiaHpc | Family::Unknown => return,
    };
    let since = Some(change::COMPILER_TOOLS);
    let rows = [
        ("_CMAKE_@_IPO_SUPPORTED_BY_CMAKE", "YES", since),
        ("_CMAKE_@_IPO_MAY_BE_SUPPORTED_BY_COMPILER", "YES", since),
        ("CMAKE_@_COMPILE_OPTIONS_IPO", compile, since),
        ("CMAKE_@_LINK_OPTIONS_IPO", link, since),
    ];
    set_rows(
        cx,
        language,
        &rows[..rows.len() - usize::from(link.is_empty())],
    );
}

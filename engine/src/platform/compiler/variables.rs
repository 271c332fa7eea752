//! The variables that say which compiler it is.

use super::Dialect;
use super::Language;
use super::facts::{Facts, Family};
use super::microsoft::Microsoft;
use crate::lang::Interpreter;
use crate::platform::settings::define;
use crate::platform::windows;
use crate::release::change;

pub(super) fn set_each(cx: &mut Interpreter, language: Language, settings: &[(&str, &str)]) {
    for (suffix, value) in settings {
        cx.set(&language.variable(suffix), *value);
    }
}

fn dotted(parts: &[u64]) -> String {
    parts
        .iter()
        .map(u64::to_string)
        .collect::<Vec<_>>()
        .join(".")
}

pub(super) fn set_identity(cx: &mut Interpreter, language: Language, facts: &Facts) {
    let traits = language.traits();
    // A toolchain file may say who the compiler is.
    let is_stated = cx.is_on(&language.variable("COMPILER_ID_RUN"));
    if !is_stated {
        let imitated = facts
            .number("_MSC_VER")
            .filter(|_| facts.family() != Family::Msvc);
        let imitated_version = imitated.map(|number| dotted(&[number / 100, number % 100]));
        let settings = [
            ("COMPILER_ID", facts.id()),
            ("COMPILER_VERSION", &dotted(&facts.version())),
            ("PLATFORM_ID", facts.platform()),
            ("SIMULATE_ID", imitated.map_or("", |_| "MSVC")),
            ("SIMULATE_VERSION", &imitated_version.unwrap_or_default()),
        ];
        match language {
            Language::Asm => set_each(cx, language, &[settings[0], ("COMPILER_VERSION", "")]),
            _ => set_each(cx, language, &settings),
        }
        if facts.defines("_MSC_VER") {
            let architecture = facts.microsoft_architecture();
            cx.set(&language.variable("COMPILER_ARCHITECTURE_ID"), architecture);
            cx.set(
                &format!("MSVC_{}_ARCHITECTURE_ID", language.name()),
                architecture,
            );
        }
        if language == Language::Fortran {
            set_each(
                cx,
                language,
                &[("PLATFORM_ID", ""), ("COMPILER_SUPPORTS_F90", "1")],
            );
        }
    }
    if language != Language::Asm {
        cx.set(&language.variable("COMPILER_ID_RUN"), "1");
    }
    let settings = [
        ("COMPILER_LOADED", "1"),
        ("COMPILER_ENV_VAR", traits.compiler_variable),
        ("SOURCE_FILE_EXTENSIONS", &language.extensions(cx).join(";")),
    ];
    set_each(cx, language, &settings);
    if cx.has(change::FRONTEND_VARIANT) && language != Language::Asm {
        let is_told = cx.has(change::FRONTEND_VARIANT_OF_ALL)
            || matches!(facts.family(), Family::Clang | Family::IntelLlvm);
        let variant = match facts.dialect {
            _ if !is_told || facts.family() == Family::Unknown => "",
            Dialect::Gnu => "GNU",
            Dialect::Msvc => "MSVC",
        };
        let name = language.variable("COMPILER_FRONTEND_VARIANT");
        match is_stated {
            true => define(cx, &name),
            false => cx.set(&name, variant),
        }
    }
    if cx.value(&language.variable("PLATFORM_ID")) == "MinGW"
        && !cx.has(change::NO_MINGW_COMPILER_FLAG)
    {
        cx.set("CMAKE_COMPILER_IS_MINGW", "1");
    }
    // A size that is stated is known before the target system is described.
    let size = language.variable("SIZEOF_DATA_PTR");
    if cx.is_true(&size) {
        cx.set("CMAKE_SIZEOF_VOID_P", cx.value(&size).to_owned());
    }
    if cx.value(&language.variable("COMPILER_ID")) == "GNU" && language != Language::Asm {
        let has_own = match facts.sysroot.as_str() {
            "/" => cx.has(change::ROOT_IS_A_SYSROOT),
            root => !root.is_empty(),
        };
        let prefix = format!("{}/usr", facts.sysroot);
        if has_own && cx.has(change::COMPILER_SYSROOT) && cx.files.is_dir(&prefix) {
            cx.set("CMAKE_COMPILER_SYSROOT", prefix);
        }
        let name = match language {
            Language::C => "CC",
            Language::Fortran => "G77",
            other => other.name(),
        };
        cx.set(&format!("CMAKE_COMPILER_IS_GNU{name}"), "1");
    }
}

/// What follows from the other languages, and from the compiler's being Microsoft's or MinGW's.
pub(super) fn set_conventions(cx: &mut Interpreter, language: Language, facts: &Facts) {
    let is_windows = cx.is_on("WIN32");
    if language == Language::Cxx && cx.has(change::OBJECTIVE_SOURCES_AS_CXX) {
        let mut extensions = language.extensions(cx);
        for other in [Language::C, Language::ObjC, Language::ObjCxx] {
            if cx.is_on(&other.variable("COMPILER_ID_RUN")) {
                extensions.retain(|extension| !other.extensions(cx).contains(extension));
            }
        }
        cx.set(
            &language.variable("SOURCE_FILE_EXTENSIONS"),
            extensions.join(";"),
        );
    }
    cx.set(
        &language.variable("OUTPUT_EXTENSION"),
        if cx.is_on("UNIX") { ".o" } else { ".obj" },
    );
    if let Some(microsoft) = Microsoft::of(cx, language, facts) {
        microsoft.set_variables(cx);
    } else if is_windows && matches!(cx.value(&language.variable("COMPILER_ID")), "GNU" | "Clang") {
        windows::use_mingw_names(cx);
    }
}

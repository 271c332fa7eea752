//! `CMAKE_<LANG>_FLAGS`, the linker's flags and the build type.

use super::Dialect;
use super::Language;
use super::facts::{Facts, Family};
use super::microsoft::Microsoft;
use crate::lang::{CacheType, Interpreter};
use crate::platform::per_configuration;
use crate::platform::settings::{environment, offer_in_cache};
use crate::release::change;

/// The flags of every build, and of each configuration.
const GNU_FLAGS: [(&str, &str); 5] = [
    ("", ""),
    ("DEBUG", "-g"),
    ("RELEASE", "-O3 -DNDEBUG"),
    ("MINSIZEREL", "-Os -DNDEBUG"),
    ("RELWITHDEBINFO", "-O2 -g -DNDEBUG"),
];

const WINDOWS_LIBRARIES: &str =
    "kernel32 user32 gdi32 winspool shell32 ole32 oleaut32 uuid comdlg32 advapi32";

/// `start`, then what a toolchain file put into `<variable>_INIT`.
fn initial(cx: &Interpreter, variable: &str, start: &str) -> String {
    let added = cx.value(&format!("{variable}_INIT"));
    let added = if cx.has(change::TOOLCHAIN_ADDS_FLAGS) {
        added
    } else {
        ""
    };
    format!("{start} {added}").trim_ascii().to_owned()
}

fn in_force(cx: &Interpreter, variable: &str, from_environment: &str) -> String {
    (cx.get(variable).map(str::to_owned))
        .unwrap_or_else(|| initial(cx, variable, &environment(cx, from_environment)))
}

pub(super) fn compile_flags_in_force(cx: &Interpreter, language: Language) -> String {
    in_force(
        cx,
        &language.variable("FLAGS"),
        language.traits().flags_variable,
    )
}

pub(super) fn linker_flags_in_force(cx: &Interpreter) -> String {
    in_force(cx, "CMAKE_EXE_LINKER_FLAGS", "LDFLAGS")
}

pub(super) fn extend_initial(cx: &mut Interpreter, variable: &str, flags: &str) {
    let name = format!("{variable}_INIT");
    cx.set(&name, format!("{} {flags}", cx.value(&name)));
}

/// Adds the compiler's usual flags to those that a toolchain file has given.
pub(super) fn add_usual(cx: &mut Interpreter, language: Language, facts: &Facts) {
    let microsoft = Microsoft::of(cx, language, facts);
    if microsoft.is_none()
        && Family::named(cx.value(&language.variable("COMPILER_ID"))) == Family::Unknown
    {
        return;
    }
    for (configuration, gnu) in GNU_FLAGS {
        let flags = match &microsoft {
            Some(microsoft) => &microsoft.flags(cx, language, configuration),
            None if language == Language::Fortran => gnu.trim_end_matches(" -DNDEBUG"),
            None => gnu,
        };
        let variable = language.variable(format!("FLAGS_{configuration}").trim_end_matches('_'));
        if !cx.has(change::TOOLCHAIN_ADDS_FLAGS) {
            cx.unset(&format!("{variable}_INIT"));
        }
        extend_initial(cx, &variable, flags);
    }
    if let Some(microsoft) = &microsoft {
        microsoft.add_linker_flags(cx);
    }
    if cx.is_on("WIN32") {
        let dialect = microsoft.map(|microsoft| microsoft.dialect);
        let libraries = WINDOWS_LIBRARIES
            .split(' ')
            .chain((dialect == Some(Dialect::Gnu)).then_some("oldnames"))
            .map(|name| match dialect {
                Some(Dialect::Msvc) => format!("{name}.lib"),
                _ => format!("-l{name}"),
            });
        let name = language.variable("STANDARD_LIBRARIES_INIT");
        cx.set(&name, libraries.collect::<Vec<_>>().join(" "));
    }
}

/// Makes cache entries of the initial values and of what the environment adds.
pub(super) fn offer(cx: &mut Interpreter, language: Language) {
    let (name, flags) = (language.name(), language.variable("FLAGS"));
    let from_environment = environment(cx, language.traits().flags_variable);
    let initial = format!("{flags}_INIT");
    cx.set(
        &initial,
        format!("{from_environment} {}", cx.value(&initial)),
    );
    per_configuration::offer(cx, &flags, &format!("What the {name} compiler is given"));
    if language == Language::Asm {
        return;
    }
    for kind in ["EXE", "SHARED", "MODULE", "STATIC"] {
        let variable = format!("CMAKE_{kind}_LINKER_FLAGS");
        if kind != "STATIC" {
            extend_initial(cx, &variable, &environment(cx, "LDFLAGS"));
        }
        per_configuration::offer(cx, &variable, "What the linker is given");
    }
    let libraries = language.variable("STANDARD_LIBRARIES");
    let usual = cx.value(&format!("{libraries}_INIT")).to_owned();
    if !usual.is_empty() {
        offer_in_cache(
            cx,
            &libraries,
            &usual,
            CacheType::String,
            "What every program links to",
        );
    }
    for (suffix, since) in [
        (
            "COMPILER_LAUNCHER",
            change::COMPILE_SETTINGS_FROM_ENVIRONMENT,
        ),
        ("LINKER_LAUNCHER", change::LINKER_LAUNCHER),
    ] {
        let variable = language.variable(suffix);
        if cx.has(since) && !cx.is_true(&variable) && cx.environment.get(&variable).is_some() {
            let launcher = environment(cx, &variable);
            offer_in_cache(
                cx,
                &variable,
                &launcher,
                CacheType::String,
                "From the environment",
            );
        }
    }
}

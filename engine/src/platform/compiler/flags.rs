//! `CMAKE_<LANG>_FLAGS`, the linker's flags and the build type.

use super::Dialect;
use super::Language;
use super::facts::{Facts, Family};
use crate::lang::{CacheType, Interpreter};
use crate::platform::per_configuration;
use crate::platform::settings::{environment, offer_in_cache, set_if_undefined};
use crate::release::change;

/// Each configuration's flags in the two dialects.
const CONFIGURATIONS: [(&str, &str, &str); 4] = [
    ("DEBUG", "-g", "/Ob0 /Od"),
    ("RELEASE", "-O3 -DNDEBUG", "/O2 /Ob2 /DNDEBUG"),
    ("MINSIZEREL", "-Os -DNDEBUG", "/O1 /Ob1 /DNDEBUG"),
    ("RELWITHDEBINFO", "-O2 -g -DNDEBUG", "/O2 /Ob1 /DNDEBUG"),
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

fn extend_initial(cx: &mut Interpreter, variable: &str, flags: &str) {
    let name = format!("{variable}_INIT");
    cx.set(&name, format!("{} {flags}", cx.value(&name)));
}

/// Adds the compiler's usual flags to those that a toolchain file has given.
pub(super) fn add_usual(cx: &mut Interpreter, language: Language, facts: &Facts) {
    let is_microsoft = facts.dialect == Dialect::Msvc;
    if !is_microsoft
        && Family::named(cx.value(&language.variable("COMPILER_ID"))) == Family::Unknown
    {
        return;
    }
    let imitates_microsoft = !is_microsoft && facts.defines("_MSC_VER");
    let general = match language {
        Language::Cxx if is_microsoft => "/DWIN32 /D_WINDOWS /EHsc",
        _ if is_microsoft => "/DWIN32 /D_WINDOWS",
        _ => "",
    };
    let by_configuration = CONFIGURATIONS.map(|(name, gnu, microsoft)| {
        let flags = match language {
            _ if is_microsoft => microsoft,
            // Microsoft's debug formats are chosen by a property of the target.
            _ if imitates_microsoft && name == "DEBUG" => "-O0",
            _ if imitates_microsoft && name == "RELWITHDEBINFO" => "-O2 -DNDEBUG",
            Language::Fortran => gnu.trim_end_matches(" -DNDEBUG"),
            _ => gnu,
        };
        (format!("FLAGS_{name}"), flags)
    });
    for (suffix, flags) in by_configuration
        .into_iter()
        .chain([("FLAGS".to_owned(), general)])
    {
        let variable = language.variable(&suffix);
        if !cx.has(change::TOOLCHAIN_ADDS_FLAGS) {
            cx.unset(&format!("{variable}_INIT"));
        }
        extend_initial(cx, &variable, flags);
    }
    if facts.defines("_MSC_VER") {
        set_if_undefined(cx, "CMAKE_BUILD_TYPE_INIT", "Debug");
    }
    if is_microsoft {
        add_microsoft_linker_flags(cx);
    }
    if cx.is_on("WIN32") {
        let libraries = WINDOWS_LIBRARIES
            .split(' ')
            .chain(imitates_microsoft.then_some("oldnames"))
            .map(|name| match facts.dialect {
                Dialect::Gnu => format!("-l{name}"),
                Dialect::Msvc => format!("{name}.lib"),
            });
        let name = language.variable("STANDARD_LIBRARIES_INIT");
        cx.set(&name, libraries.collect::<Vec<_>>().join(" "));
    }
}

fn add_microsoft_linker_flags(cx: &mut Interpreter) {
    for kind in ["EXE", "SHARED", "MODULE"] {
        for (configuration, ..) in CONFIGURATIONS {
            let flags = match configuration {
                "DEBUG" | "RELWITHDEBINFO" => "/debug /INCREMENTAL",
                _ => "/INCREMENTAL:NO",
            };
            let variable = format!("CMAKE_{kind}_LINKER_FLAGS_{configuration}");
            // Each language comes this way.
            if !cx.value(&format!("{variable}_INIT")).ends_with(flags) {
                extend_initial(cx, &variable, flags);
            }
        }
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

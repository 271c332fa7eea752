//! `CMAKE_<LANG>_FLAGS`, the linker's flags and the build type.

use super::Dialect;
use super::Language;
use super::facts::Facts;
use crate::lang::{CacheType, Interpreter, Outcome};
use crate::platform::settings::{environment, offer_in_cache};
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

fn offer(cx: &mut Interpreter, variable: &str, front: &str, back: &str) {
    let flags = format!("{} {back}", initial(cx, variable, front));
    offer_in_cache(
        cx,
        variable,
        flags.trim_ascii(),
        CacheType::String,
        "Flags for the build.",
    );
}

pub(super) fn offer_defaults(cx: &mut Interpreter, language: Language, facts: &Facts) -> Outcome {
    for variable in [
        "CMAKE_USER_MAKE_RULES_OVERRIDE".to_owned(),
        format!("CMAKE_USER_MAKE_RULES_OVERRIDE_{}", language.name()),
    ] {
        if let Some(file) = cx.get(&variable).filter(|file| !file.is_empty()) {
            cx.call("include", &[file.to_owned()])?;
        }
    }
    let own = match (facts.dialect, language) {
        (Dialect::Msvc, Language::Cxx) => "/DWIN32 /D_WINDOWS /EHsc",
        (Dialect::Msvc, _) => "/DWIN32 /D_WINDOWS",
        (Dialect::Gnu, _) => "",
    };
    offer(
        cx,
        &language.variable("FLAGS"),
        &environment(cx, language.traits().flags_variable),
        own,
    );
    for (name, gnu, microsoft) in CONFIGURATIONS {
        let own = if facts.dialect == Dialect::Msvc {
            microsoft
        } else {
            gnu
        };
        let own = if language == Language::Fortran {
            own.trim_end_matches("-DNDEBUG")
        } else {
            own
        };
        offer(cx, &language.variable(&format!("FLAGS_{name}")), "", own);
    }
    for kind in ["EXE", "SHARED", "MODULE"] {
        let variable = format!("CMAKE_{kind}_LINKER_FLAGS");
        offer(cx, &variable, &environment(cx, "LDFLAGS"), "");
        for (name, ..) in CONFIGURATIONS {
            offer(cx, &format!("{variable}_{name}"), "", "");
        }
    }
    if cx.is_on("WIN32") {
        let libraries = WINDOWS_LIBRARIES
            .split(' ')
            .map(|name| match facts.dialect {
                Dialect::Gnu => format!("-l{name}"),
                Dialect::Msvc => format!("{name}.lib"),
            });
        offer(
            cx,
            &language.variable("STANDARD_LIBRARIES"),
            "",
            &libraries.collect::<Vec<_>>().join(" "),
        );
    }
    offer_build_type(cx, facts);
    Ok(())
}

fn offer_build_type(cx: &mut Interpreter, facts: &Facts) {
    const NAME: &str = "CMAKE_BUILD_TYPE";
    let usual = if facts.defines("_MSC_VER") {
        "Debug"
    } else {
        ""
    };
    if crate::platform::is_multi_config(cx) {
        return;
    }
    let build_type = cx.get("CMAKE_BUILD_TYPE_INIT").unwrap_or(usual).to_owned();
    offer_in_cache(
        cx,
        NAME,
        &build_type,
        CacheType::String,
        "The type of build, such as Debug or Release.",
    );
}

//! The variables that describe a compiler and what it builds for.

use super::Dialect;
use super::Language;
use super::facts::{Facts, Family};
use crate::lang::{CacheType, Interpreter};
use crate::path;
use crate::platform::settings::{Settings, set_all, set_if_undefined};
use crate::platform::windows;
use crate::release::change;

/// After `CMAKE_<LANG>_`.
const GNU_OPTIONS: Settings = &[
    ("VERBOSE_FLAG", "-v"),
    ("COMPILE_OPTIONS_SYSROOT", "--sysroot="),
    ("COMPILE_OPTIONS_VISIBILITY", "-fvisibility="),
];

const POSITION_OPTIONS: Settings = &[
    ("COMPILE_OPTIONS_PIC", "-fPIC"),
    ("COMPILE_OPTIONS_PIE", "-fPIE"),
];

fn set_each(cx: &mut Interpreter, language: Language, settings: &[(&str, &str)]) {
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
    if !cx.is_on(&language.variable("COMPILER_ID_RUN")) {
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
        set_each(cx, language, &settings);
    }
    let settings = [
        ("COMPILER_LOADED", "1"),
        ("COMPILER_ID_RUN", "1"),
        ("COMPILER_WORKS", "TRUE"),
        ("COMPILER_ENV_VAR", traits.compiler_variable),
        ("SOURCE_FILE_EXTENSIONS", &traits.extensions.join(";")),
    ];
    set_each(cx, language, &settings);
    if cx.has(change::FRONTEND_VARIANT) {
        let is_told = cx.has(change::FRONTEND_VARIANT_OF_ALL)
            || matches!(facts.family(), Family::Clang | Family::IntelLlvm);
        let variant = match facts.dialect {
            _ if !is_told || facts.family() == Family::Unknown => "",
            Dialect::Gnu => "GNU",
            Dialect::Msvc => "MSVC",
        };
        cx.set(&language.variable("COMPILER_FRONTEND_VARIANT"), variant);
    }
    if cx.value(&language.variable("COMPILER_ID")) == "GNU" {
        let own = (facts.implicit.sysroot.as_ref())
            .filter(|root| *root != "/" && *root != cx.value("CMAKE_SYSROOT"));
        if let Some(prefix) = own
            .map(|root| format!("{root}/usr"))
            .filter(|prefix| cx.files.is_dir(prefix))
        {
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

pub(super) fn set_target(cx: &mut Interpreter, language: Language, facts: &Facts) {
    set_conventions(cx, language, facts);
    if language == Language::Asm || cx.is_on(&language.variable("COMPILER_FORCED")) {
        if let Some(size) = cx
            .get(&language.variable("SIZEOF_DATA_PTR"))
            .map(str::to_owned)
        {
            cx.set("CMAKE_SIZEOF_VOID_P", size);
        }
        return;
    }
    if let Some(size) = facts.pointer_size().filter(|_| !facts.macros.is_empty()) {
        cx.set(&language.variable("SIZEOF_DATA_PTR"), size.to_string());
        cx.set("CMAKE_SIZEOF_VOID_P", size.to_string());
        set_each(
            cx,
            language,
            &[("ABI_COMPILED", "TRUE"), ("COMPILER_ABI", facts.abi())],
        );
        if cx.has(change::BYTE_ORDER) && language != Language::Fortran {
            cx.set(&language.variable("BYTE_ORDER"), facts.byte_order());
        }
    }
    if !facts.abi().is_empty() {
        cx.set("CMAKE_INTERNAL_PLATFORM_ABI", facts.abi());
        cx.store_in_cache(
            "CMAKE_EXECUTABLE_FORMAT",
            "ELF".into(),
            CacheType::Internal,
            "Executable file format",
        );
    }
    set_implicit(cx, language, facts);
    let architecture = library_architecture(cx, facts).unwrap_or_default();
    cx.set(&language.variable("LIBRARY_ARCHITECTURE"), &architecture);
    if !architecture.is_empty() {
        cx.set("CMAKE_LIBRARY_ARCHITECTURE", architecture);
    }
}

fn set_conventions(cx: &mut Interpreter, language: Language, facts: &Facts) {
    let (name, is_windows) = (language.name(), cx.is_on("WIN32"));
    cx.set(&format!("CMAKE_INCLUDE_FLAG_{name}"), "-I");
    cx.set(
        &language.variable("OUTPUT_EXTENSION"),
        if cx.is_on("UNIX") { ".o" } else { ".obj" },
    );
    if facts.dialect == Dialect::Gnu {
        set_each(cx, language, GNU_OPTIONS);
        cx.set(&format!("CMAKE_INCLUDE_SYSTEM_FLAG_{name}"), "-isystem ");
        if !is_windows {
            set_each(cx, language, POSITION_OPTIONS);
            cx.set(&format!("CMAKE_SHARED_LIBRARY_{name}_FLAGS"), "-fPIC");
        }
        let wrapper = match facts.family() {
            Family::Clang | Family::AppleClang => [
                ("LINKER_WRAPPER_FLAG", "-Xlinker; "),
                ("LINKER_WRAPPER_FLAG_SEP", ""),
            ],
            _ => [
                ("LINKER_WRAPPER_FLAG", "-Wl,"),
                ("LINKER_WRAPPER_FLAG_SEP", ","),
            ],
        };
        set_each(cx, language, &wrapper);
    }
    if let Some(version) = facts.number("_MSC_VER") {
        let architecture = facts.microsoft_architecture();
        cx.set(&language.variable("COMPILER_ARCHITECTURE_ID"), architecture);
        cx.set(&format!("MSVC_{name}_ARCHITECTURE_ID"), architecture);
        if facts.dialect == Dialect::Msvc {
            set_microsoft(cx, version, facts);
        }
    } else if is_windows && matches!(cx.value(&language.variable("COMPILER_ID")), "GNU" | "Clang") {
        windows::use_mingw_names(cx);
    }
}

fn set_microsoft(cx: &mut Interpreter, version: u64, facts: &Facts) {
    let toolset = match version {
        1950.. => "145",
        1930.. => "143",
        1920.. => "142",
        1910.. => "141",
        _ => "140",
    };
    let is_64_bit = if facts.defines("_WIN64") { "1" } else { "0" };
    let settings = [
        ("MSVC", "1"),
        ("MSVC_VERSION", &version.to_string()),
        ("MSVC_TOOLSET_VERSION", toolset),
        ("CMAKE_CL_64", is_64_bit),
        ("CMAKE_LIBRARY_PATH_FLAG", "-LIBPATH:"),
        ("CMAKE_LINK_LIBRARY_FLAG", ""),
    ];
    set_all(cx, &settings);
    set_if_undefined(cx, "MSVC14", "1");
}

fn set_implicit(cx: &mut Interpreter, language: Language, facts: &Facts) {
    let implicit = &facts.implicit;
    if cx.has(change::IMPLICIT_INCLUDES_ARE_ASKED) {
        let directories = implicit.include_directories.join(";");
        cx.set(
            &language.variable("IMPLICIT_INCLUDE_DIRECTORIES"),
            directories,
        );
    }
    let is_listed = |name: &&str| {
        let is_runtime = if cx.has(change::LIBGCC_IS_IMPLICIT) {
            name.starts_with("gcc_eh")
        } else {
            name.starts_with("gcc")
        };
        let is_always_there = ["System", "crt", "msvcrt"]
            .iter()
            .any(|start| name.starts_with(start));
        !is_runtime && !is_always_there && !name.contains("libclang_rt")
    };
    let libraries: Vec<&str> = implicit
        .libraries
        .iter()
        .map(String::as_str)
        .filter(is_listed)
        .collect();
    let settings = [
        ("IMPLICIT_LINK_LIBRARIES", &*libraries.join(";")),
        (
            "IMPLICIT_LINK_DIRECTORIES",
            &implicit.link_directories.join(";"),
        ),
        (
            "IMPLICIT_LINK_FRAMEWORK_DIRECTORIES",
            &implicit.framework_directories.join(";"),
        ),
    ];
    set_each(cx, language, &settings);
}

/// The `x86_64-linux-gnu` of `/usr/lib/x86_64-linux-gnu`, by the start-up files or else by the
/// linker's directories.
fn library_architecture(cx: &Interpreter, facts: &Facts) -> Option<String> {
    let pattern = cx.get("CMAKE_LIBRARY_ARCHITECTURE_REGEX")?;
    let regex = cx.regex(&format!("/lib/{pattern}$")).ok()?;
    let implicit = &facts.implicit;
    let counts = |directory: &&str| {
        cx.has(change::ANY_START_FILES_GIVE_ARCHITECTURE)
            || cx.has(change::START_FILES_GIVE_ARCHITECTURE)
                && path::parent(directory).ends_with("/usr/lib")
    };
    (implicit.objects.iter().map(|object| path::parent(object)))
        .filter(counts)
        .chain(implicit.link_directories.iter().map(String::as_str))
        .find(|directory| regex.is_match(directory).unwrap_or_default())
        .map(|directory| path::file_name(directory).to_owned())
}

//! Where to look and what to leave out. An option wins over a variable, which the environment fills once.

use super::Request;
use super::syntax::Strictness;
use crate::lang::{CacheType, Interpreter, Outcome, list, value};
use crate::os::Os;
use crate::platform::launch;

const PROGRAM: &str = "CMAKE_PKG_CONFIG_BIN";

pub(super) struct Settings {
    pub(super) strictness: Strictness,
    pub(super) directories: Vec<String>,
    pub(super) skips_uninstalled: bool,
    pub(super) sysroot: Option<String>,
    pub(super) top_build: Option<String>,
    /// The directories whose flags are dropped.
    pub(super) system_includes: Vec<String>,
    pub(super) system_libraries: Vec<String>,
}

/// The option, the end of CMake's variable, and the end of the environment's.
type Names = [&'static str; 3];

const PATH: Names = ["PC_PATH", "PC_PATH", "PATH"];
const LIBDIR: Names = ["PC_LIBDIR", "PC_LIB_DIRS", "LIBDIR"];
const INCLUDES: Names = [
    "SYSTEM_INCLUDE_DIRS",
    "SYS_INCLUDE_DIRS",
    "SYSTEM_INCLUDE_PATH",
];
const LIBRARIES: Names = ["SYSTEM_LIBRARY_DIRS", "SYS_LIB_DIRS", "SYSTEM_LIBRARY_PATH"];
const SYSROOT: Names = ["PC_SYSROOT_DIR", "SYSROOT_DIR", "SYSROOT_DIR"];
const TOP_BUILD: Names = ["TOP_BUILD_DIR"; 3];
const UNINSTALLED: Names = ["DISABLE_UNINSTALLED"; 3];
const ALLOW_INCLUDES: Names = [
    "ALLOW_SYSTEM_INCLUDES",
    "ALLOW_SYS_INCLUDES",
    "ALLOW_SYSTEM_CFLAGS",
];
const ALLOW_LIBRARIES: Names = ["ALLOW_SYSTEM_LIBS", "ALLOW_SYS_LIBS", "ALLOW_SYSTEM_LIBS"];

/// The variables in which a compiler takes directories, by the variable that keeps them.
const OF_COMPILER: [(&str, &str); 2] = [
    (
        "PKGCONF_INCLUDES",
        "CPATH C_INCLUDE_PATH CPLUS_INCLUDE_PATH OBJC_INCLUDE_PATH",
    ),
    ("PKGCONF_LIB_DIRS", "LIBRARY_PATH"),
];

fn variable(end: &str) -> String {
    format!("CMAKE_PKG_CONFIG_{end}")
}

impl Settings {
    pub(super) fn gather(cx: &mut Interpreter, request: &Request) -> Outcome<Self> {
        let mode = request.one("ENV_MODE").unwrap_or_default();
        let (ignores, is_plain) = (mode == "IGNORE", mode == "FDO");
        if !ignores {
            read_environment(cx)?;
        }
        if !ignores && !is_plain {
            read_compiler_environment(cx);
        }
        let chosen = |[option, end, _]: Names| {
            let kept = || {
                cx.get(&variable(end))
                    .filter(|_| !ignores)
                    .map(str::to_owned)
            };
            request
                .options
                .get(option)
                .map(|values| values.join(";"))
                .or_else(kept)
        };
        let paths = |names| {
            Vec::from_iter(list::split(&chosen(names).unwrap_or_default()).map(String::from))
        };
        let is_on = |names| chosen(names).map_or(ignores, |text| value::is_on(&text));
        let dropped = |names, allowed, further| match is_on(allowed) {
            true => Vec::new(),
            false if is_plain || ignores => paths(names),
            false => [paths(names), cx.list(&variable(further))].concat(),
        };
        Ok(Self {
            strictness: match request.one("STRICTNESS") {
                Some("STRICT") => Strictness::Strict,
                Some("BEST_EFFORT") => Strictness::BestEffort,
                _ => Strictness::Permissive,
            },
            directories: [paths(PATH), paths(LIBDIR)].concat(),
            skips_uninstalled: is_on(UNINSTALLED),
            sysroot: chosen(SYSROOT),
            top_build: chosen(TOP_BUILD),
            system_includes: dropped(INCLUDES, ALLOW_INCLUDES, OF_COMPILER[0].0),
            system_libraries: dropped(LIBRARIES, ALLOW_LIBRARIES, OF_COMPILER[1].0),
        })
    }
}

fn as_list(cx: &Interpreter, paths: &str) -> String {
    paths.replace(cx.paths().list_separator(), ";")
}

fn keep(cx: &mut Interpreter, end: &str, value: String, kind: CacheType) {
    if cx.get(&variable(end)).is_none() {
        cx.store_in_cache(&variable(end), value, kind, "A setting of cmake_pkg_config");
    }
}

fn read_environment(cx: &mut Interpreter) -> Outcome {
    let given = |cx: &Interpreter, end: &str| {
        cx.environment
            .get(&format!("PKG_CONFIG_{end}"))
            .map(str::to_owned)
    };
    for ([_, end, own], question, usual) in [
        (PATH, None, ""),
        (
            LIBDIR,
            Some("pc_path"),
            "/usr/lib/pkgconfig;/usr/share/pkgconfig",
        ),
        (INCLUDES, Some("pc_system_includedirs"), "/usr/include"),
        (LIBRARIES, Some("pc_system_libdirs"), "/lib;/usr/lib"),
    ] {
        if cx.get(&variable(end)).is_some() {
            continue;
        }
        let paths = match (given(cx, own), question) {
            (None, Some(question)) => ask_program(cx, question)?,
            (paths, _) => paths,
        };
        let usual = if cx.os() == Os::Windows { "" } else { usual };
        let paths = paths.map_or(usual.to_owned(), |paths| as_list(cx, &paths));
        keep(cx, end, paths, CacheType::String);
    }
    for [_, end, own] in [SYSROOT, TOP_BUILD] {
        if let Some(directory) = given(cx, own) {
            keep(cx, end, directory, CacheType::FilePath);
        }
    }
    for [_, end, own] in [UNINSTALLED, ALLOW_INCLUDES, ALLOW_LIBRARIES] {
        if given(cx, own).is_some() {
            keep(cx, end, "ON".to_owned(), CacheType::Bool);
        }
    }
    Ok(())
}

fn read_compiler_environment(cx: &mut Interpreter) {
    for (end, names) in OF_COMPILER {
        let has_includes = end == OF_COMPILER[0].0;
        let names = names
            .split(' ')
            .chain((has_includes && cx.os() == Os::Windows).then_some("INCLUDE"));
        let lists =
            Vec::from_iter(names.filter_map(|name| Some(as_list(cx, cx.environment.get(name)?))));
        if has_includes || !lists.is_empty() {
            keep(cx, end, lists.join(";"), CacheType::String);
        }
    }
}

/// One of the installed pkg-config's own variables.
fn ask_program(cx: &mut Interpreter, question: &str) -> Outcome<Option<String>> {
    if cx.get(PROGRAM).is_none() {
        let on_path = |name| crate::lang::native_path::find_program(cx, name);
        let program = on_path("pkgconf").or_else(|| on_path("pkg-config"));
        keep(
            cx,
            "BIN",
            program.unwrap_or_else(|| "pkg-config-NOTFOUND".to_owned()),
            CacheType::FilePath,
        );
    }
    let words = [cx.value(PROGRAM), "--variable", question, "pkg-config"];
    let answer = cx
        .is_true(PROGRAM)
        .then(|| launch::answer(cx, &words))
        .flatten();
    cx.check_deadline()?;
    Ok(answer.filter(|paths| !paths.is_empty()))
}

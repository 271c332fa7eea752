//! The variables by which a package can control how the project builds. The recorder notes their values before and
//! after a package's code runs, so that a lock can tell the package's settings from the project's own.

use std::collections::BTreeMap;
use std::sync::LazyLock;

/// What a report calls the variables that hold flags.
pub(super) const FLAGS: &str = "CMAKE_<LANG>_FLAGS";
const SEPARATOR: &str = "<|>";
const TOOLS: &str = "C CXX CUDA Fortran EXE_LINKER SHARED_LINKER MODULE_LINKER STATIC_LINKER";
const CONFIGURATIONS: [&str; 5] = ["", "_DEBUG", "_RELEASE", "_RELWITHDEBINFO", "_MINSIZEREL"];
/// Each follows `CMAKE_C_` and `CMAKE_CXX_`.
const OF_LANGUAGE: &str = "STANDARD EXTENSIONS VISIBILITY_PRESET COMPILER_LAUNCHER CLANG_TIDY";
/// Each follows `CMAKE_`.
const GENERAL: &str = "BUILD_TYPE POSITION_INDEPENDENT_CODE INTERPROCEDURAL_OPTIMIZATION VISIBILITY_INLINES_HIDDEN \
    SYSROOT BUILD_RPATH INSTALL_RPATH INSTALL_RPATH_USE_LINK_PATH SKIP_RPATH RUNTIME_OUTPUT_DIRECTORY \
    LIBRARY_OUTPUT_DIRECTORY ARCHIVE_OUTPUT_DIRECTORY DEBUG_POSTFIX RELEASE_POSTFIX MSVC_RUNTIME_LIBRARY \
    OSX_DEPLOYMENT_TARGET OSX_ARCHITECTURES CUDA_ARCHITECTURES LINKER_TYPE AUTOMOC UNITY_BUILD \
    NO_SYSTEM_FROM_IMPORTED COMPILE_WARNING_AS_ERROR INSTALL_PREFIX INSTALL_LIBDIR";

static NAMES: LazyLock<Vec<String>> = LazyLock::new(|| {
    let flags =
        (TOOLS.split(' ')).flat_map(|tool| CONFIGURATIONS.map(|it| format!("{tool}_FLAGS{it}")));
    let of_language =
        (OF_LANGUAGE.split(' ')).flat_map(|it| [format!("C_{it}"), format!("CXX_{it}")]);
    let endings = flags
        .chain(of_language)
        .chain(GENERAL.split(' ').map(str::to_owned));
    let names = endings.map(|it| format!("CMAKE_{it}"));
    names.chain(["BUILD_SHARED_LIBS".to_owned()]).collect()
});

/// CMake code that expands to a snapshot of all their values.
pub(super) fn snapshot_code() -> String {
    Vec::from_iter(NAMES.iter().map(|name| format!("${{{name}}}"))).join(SEPARATOR)
}

fn values(snapshot: &str) -> impl Iterator<Item = (&str, &str)> {
    NAMES
        .iter()
        .map(String::as_str)
        .zip(snapshot.split(SEPARATOR))
}

/// The flags of a snapshot that apply to every configuration. CMake sets none of those by itself.
pub(super) fn asked_flags(snapshot: &str) -> impl Iterator<Item = &str> {
    let flags = values(snapshot).filter(|(name, _)| name.ends_with("_FLAGS"));
    flags.flat_map(|(_, flags)| flags.split_whitespace())
}

/// What some code has changed.
#[derive(Default)]
pub(super) struct Changed {
    /// The new flags. A language standard is among them as a compile feature, such as `cxx_std_17`.
    pub flags: Vec<String>,
    pub settings: BTreeMap<String, String>,
}

impl Changed {
    pub fn between(before: &str, after: &str) -> Self {
        let mut changed = Self::default();
        let pairs = values(before).zip(values(after));
        for ((name, old), (_, new)) in pairs.filter(|(old, new)| old != new) {
            if name.contains("_FLAGS") {
                let old = super::build::flags(old);
                let new = super::build::flags(new).into_iter();
                changed.flags.extend(new.filter(|it| !old.contains(it)));
            } else if let Some(language) = name["CMAKE_".len()..].strip_suffix("_STANDARD") {
                changed
                    .flags
                    .push(format!("{}_std_{new}", language.to_lowercase()));
            } else {
                // What the variable held before is the project's own.
                let added = new
                    .split(';')
                    .filter(|it| old.split(';').all(|old| old != *it));
                changed
                    .settings
                    .insert(name.to_owned(), Vec::from_iter(added).join(";"));
            }
        }
        changed
    }
}

//! What the project of a trial build learns from the run that starts it.

use super::compiler::{self, Language};
use super::determine::CONFIGURED_BEFORE;
use super::settings::set_global_property;
use crate::lang::{CacheType, Interpreter};

const ALWAYS: &str = "GENERATOR MAKE_PROGRAM TOOLCHAIN_FILE";
const SYSTEM: &str =
    "SYSTEM_NAME SYSTEM_VERSION SYSTEM_PROCESSOR CROSSCOMPILING ANDROID_NDK ANDROID_ARCH_ABI";
const PLATFORM: &str = "SYSROOT SYSROOT_COMPILE SYSROOT_LINK OSX_ARCHITECTURES OSX_DEPLOYMENT_TARGET OSX_SYSROOT \
    MSVC_RUNTIME_LIBRARY C_COMPILER_TARGET CXX_COMPILER_TARGET C_COMPILER_EXTERNAL_TOOLCHAIN \
    CXX_COMPILER_EXTERNAL_TOOLCHAIN TRY_COMPILE_PLATFORM_VARIABLES";
const TOOLS: &str = "AR RANLIB LINKER SIZEOF_VOID_P LIBRARY_ARCHITECTURE INTERNAL_PLATFORM_ABI";
/// After `CMAKE_<LANG>_`. With these, the compiler is neither sought nor tried again.
const COMPILER: &str = "COMPILER COMPILER_ARG1 COMPILER_ID COMPILER_VERSION COMPILER_AR COMPILER_RANLIB \
    COMPILER_WORKS COMPILER_FORCED COMPILER_ID_RUN PLATFORM_ID SIMULATE_ID ABI_COMPILED SIZEOF_DATA_PTR BYTE_ORDER \
    COMPILER_ABI LIBRARY_ARCHITECTURE IMPLICIT_INCLUDE_DIRECTORIES IMPLICIT_LINK_DIRECTORIES IMPLICIT_LINK_LIBRARIES";

/// Names with their values.
pub(crate) type Variables = Vec<(String, String)>;

fn defined(cx: &Interpreter, names: impl Iterator<Item = String>) -> Variables {
    let with_value = |name: String| Some((name.clone(), cx.get(&name)?.to_owned()));
    names.filter_map(with_value).collect()
}

fn of_cmake(cx: &Interpreter, suffixes: &str) -> Variables {
    defined(
        cx,
        suffixes.split(' ').map(|suffix| format!("CMAKE_{suffix}")),
    )
}

/// The only settings of the user's that a toolchain file sees when a trial reads it.
pub(crate) fn platform_variables(cx: &Interpreter) -> Variables {
    if cx.is_on("CMAKE_TRY_COMPILE_NO_PLATFORM_VARIABLES") {
        return Vec::new();
    }
    let named = cx.list("CMAKE_TRY_COMPILE_PLATFORM_VARIABLES");
    [of_cmake(cx, PLATFORM), defined(cx, named.into_iter())].concat()
}

/// Marks `trial` as one, and gives it `entries` and the toolchain file of `outer`.
pub(crate) fn give_toolchain(outer: &Interpreter, trial: &mut Interpreter, entries: &Variables) {
    set_global_property(trial, "IN_TRY_COMPILE", "1");
    let configured = [(CONFIGURED_BEFORE.to_owned(), "1".to_owned())];
    for (name, value) in of_cmake(outer, ALWAYS)
        .iter()
        .chain(&configured)
        .chain(entries)
    {
        (trial.cache).insert(
            name,
            value.clone(),
            CacheType::Uninitialized,
            "From the project",
        );
    }
}

/// Gives `trial` the target system and the compilers that `outer` has settled on.
pub(crate) fn give_compilers(outer: &Interpreter, trial: &mut Interpreter) {
    let mut variables = of_cmake(outer, TOOLS);
    if outer.is_on("CMAKE_CROSSCOMPILING") {
        variables.extend(of_cmake(outer, SYSTEM));
    }
    for language in Language::ALL {
        if compiler::is_known(outer, language) {
            let names = COMPILER.split(' ').map(|suffix| language.variable(suffix));
            variables.extend(defined(outer, names));
        }
    }
    for (name, value) in variables {
        trial.set(&name, value);
    }
}

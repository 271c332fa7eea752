//! The help texts that are CMake's wording, not ours.
//!
//! A project can read an entry's help, and the goldens record these, so each is an observed
//! answer like any other. All other help texts and messages in the engine are our own.

pub(crate) const COMMAND_LINE: &str = "No help, variable specified on the command line.";
pub(crate) const FILE: &str = "Path to a file.";
pub(crate) const LIBRARY: &str = "Path to a library.";
pub(crate) const PROGRAM: &str = "Path to a program.";
pub(crate) const COMPUTED: &str = "Value Computed by CMake";
pub(crate) const PLACEHOLDER: &str = "(This variable does not exist and should not be used)";
pub(crate) const INSTALL_PREFIX: &str = "Install path prefix, prepended onto install directories.";
pub(crate) const BUILD_TYPE: &str =
    "Choose the type of build, options are: None Debug Release RelWithDebInfo MinSizeRel ...";
pub(crate) const OLD_BUILD_TYPE: &str = "Choose the type of build, options are: \
    None(CMAKE_CXX_FLAGS or CMAKE_C_FLAGS used) Debug Release RelWithDebInfo MinSizeRel.";
pub(crate) const TOOLCHAIN_FILE: &str = "The CMake toolchain file";
pub(crate) const TRY_COMPILE: &str = "Result of TRY_COMPILE";
pub(crate) const TRY_RUN: &str = "Result of try_run()";
pub(crate) const OLD_TRY_RUN: &str = "Result of TRY_RUN";
pub(crate) const APPLE_SYSROOT: &str =
    "The product will be built against the headers and libraries located inside the indicated SDK.";

/// For `<Name>_DIR`.
pub(crate) fn package_directory(name: &str) -> String {
    format!("The directory containing a CMake configuration file for {name}.")
}

/// For the result of a check that something is declared: a `kind` such as `symbol`, and its name.
pub(crate) fn declaration_check(kind: &str, name: &str) -> String {
    format!("Have {kind} {name}")
}

/// For the result of any other check.
pub(crate) fn source_check(variable: &str) -> String {
    format!("Test {variable}")
}

/// For a result with an empty `DOC`, whatever is sought. See `search/empty-doc`.
pub(crate) fn question(names: &[&str]) -> String {
    match names {
        [] => "Where can the (unknown) library be found".into(),
        [only] => format!("Where can the {only} library be found"),
        [most @ .., last] => format!(
            "Where can one of the {} or {last} libraries be found",
            most.join(", ")
        ),
    }
}

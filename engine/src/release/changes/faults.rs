//! What some releases got wrong, and those before and after them get right.

table! {
    changes {
        /// A find module's lookups search `<Pkg>_ROOT`, without a policy
        EARLY_PACKAGE_ROOTS: (3, 9) until (3, 9, 1), "regressions/package-root-without-policy";
        /// The checks for headers link `CMAKE_REQUIRED_LIBRARIES`, without a policy
        EARLY_HEADER_CHECK_LINKS: (3, 11) until (3, 11, 4), "regressions/header-check-without-libraries";
        /// An alias of an imported target that is not global is accepted, and names nothing
        LOCAL_IMPORT_ALIAS_IS_LOST: (3, 11) until (3, 11, 4), "targets/alias-of-import";
        /// A compiler whose sysroot is `/` puts `//usr` ahead of the other system prefixes
        ROOT_IS_A_SYSROOT: (3, 18) until (3, 18, 2), "regressions/compiler-sysroot-is-the-root";
        /// An Android NDK switches `CMAKE_FIND_USE_SYSTEM_ENVIRONMENT_PATH` off
        ANDROID_SKIPS_PATH: (3, 20) until (3, 20, 6)(3, 21, 3), "regressions/android-program-on-path";
        /// `cmake_dependent_option` takes any condition, without a policy
        EARLY_DEPENDENT_OPTION_CONDITIONS: (3, 21) until (3, 21, 1), "modules/dependent-option";
        /// `while` reports a bad condition, without a policy
        WHILE_ALWAYS_REPORTS: (3, 22) until (3, 22, 3), "regressions/while-in-a-config-file";
        /// Android sets `LINUX`
        ANDROID_IS_LINUX: (3, 25) until (3, 25, 1), "regressions/android-is-not-linux";
        /// Windows libraries may be called `lib<name>.a`
        EARLY_WINDOWS_ARCHIVES: (3, 25) until (3, 25, 1), "regressions/msvc-library-is-not-an-archive";
        /// Why a program did not start is in lower case in `RESULT_VARIABLE`
        EARLY_LOWER_CASE_START_ERRORS: (3, 28) until (3, 28, 3), "toolchain/execute-process-endings";
        /// `project` always sets `<name>_SOURCE_DIR` as a normal variable too
        PROJECT_ALWAYS_SETS_VARIABLES: (3, 30, 3) until (3, 30, 4), "regressions/project-called-twice";
        /// `project` sets `<name>_SOURCE_DIR` as a normal variable if it is a cache entry already
        PROJECT_SHADOWS_ENTRIES: (3, 30, 4) until (3, 30, 5), "regressions/project-called-twice";
        /// A `~` that starts a directory from the environment is the name of a folder
        TILDE_IS_A_FOLDER: (4, 0) until (4, 0, 2), "regressions/tilde-in-the-environment";
        /// A CPS component that requires `:b` links `<Pkg>:b`, with one colon
        CPS_OWN_COMPONENTS_MISNAMED: (4, 0) until (4, 0, 2), "cps/targets/usage-requirements";
        /// A second `find_package` imports a CPS file again, and fails since its targets exist
        CPS_IMPORTED_AGAIN: (4, 0) until (4, 0, 2), "regressions/cps-package-found-twice";
        /// `get_filename_component(REALPATH)` follows a link before it folds the `..` after it
        REALPATH_FOLLOWS_LINKS_FIRST: (4, 0) until (4, 0, 2), "commands/filename-absolute";
        /// The components that a find module forwards to Config mode all become required
        FORWARDED_COMPONENTS_REQUIRED: (4, 0) until (4, 0, 2), "regressions/forwarded-optional-component";
        /// `GENEX_STRIP` misjudges where a nested expression ends
        GENEX_STRIP_COUNTS_COLONS: (4, 1) until (4, 1, 2), "regressions/genex-strip-nested";
        /// `project` without a version defines the version variables as empty
        PROJECT_DEFINES_EMPTY_VERSION: (4, 1) until (4, 1, 2), "regressions/project-without-a-version";
    }
    policies {}
}

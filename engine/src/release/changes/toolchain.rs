//! `project`, target systems, compilers, processes and bundled modules.

table! {
    changes {
        LIB32_BY_DEFAULT: (3, 7), "platform/unix-defaults", "Unix systems set `FIND_LIBRARY_USE_LIB32_PATHS`";
        TOOLCHAIN_ADDS_FLAGS: (3, 7), "toolchain/flags", "A toolchain file may set `CMAKE_<LANG>_FLAGS_INIT`";
        STANDARD_FEATURES: (3, 8), "toolchain/compiler-standards", "`cxx_std_11` and its kind are compile features, and C++17 is known";
        TRIAL_STANDARDS: (3, 8), "toolchain/try-compile-standard", "`try_compile` has `<LANG>_STANDARD` and its kind";
        PROCESS_ENCODING: (3, 8), "toolchain/execute-process-keywords", "`execute_process` has `ENCODING`";
        LIBX32_BY_DEFAULT: (3, 9), "platform/unix-defaults", "Unix systems set `FIND_LIBRARY_USE_LIBX32_PATHS`";
        OPT_IS_A_PREFIX: (3, 9), "platform/unix-defaults", "`/usr/X11R6`, `/usr/pkg` and `/opt` are system prefixes, in place of single directories below them";
        PROJECT_DESCRIPTION: (3, 9), "toolchain/project-details", "`project` has `DESCRIPTION`";
        DEPENDENCY_TAKES_ANY_OPTION: (3, 9), "modules/dependency-options", "`find_dependency` passes any option on to `find_package`";
        LIBGCC_IS_IMPLICIT: (3, 9), "toolchain/compiler-facts", "The compiler's own run-time libraries are among the implicit link libraries";
        RESULTS_VARIABLE: (3, 10), "toolchain/execute-process-keywords", "`execute_process` has `RESULTS_VARIABLE`";
        DETAILED_HOST_QUERIES: (3, 10), "toolchain/host-information", "`cmake_host_system_information` tells of the processor and the operating system";
        PROJECT_HOMEPAGE: (3, 12), "toolchain/project-details", "`project` has `HOMEPAGE_URL`, and sets `CMAKE_PROJECT_VERSION`";
        CXX_20: (3, 12), "toolchain/compiler-standards", "C++20 is known";
        PROJECT_DETAILS_ARE_RESET: (3, 13), "toolchain/project-details", "`project` empties the description and home page that it is not given";
        IMPLICIT_INCLUDES_ARE_ASKED: (3, 14), "toolchain/compiler-facts", "`CMAKE_<LANG>_IMPLICIT_INCLUDE_DIRECTORIES` comes from the compiler";
        TRIAL_LINK_OPTIONS: (3, 14), "toolchain/try-compile-linking", "`try_compile` has `LINK_OPTIONS`";
        PROJECT_INCLUDE: (3, 15), "toolchain/project-includes", "`project` reads `CMAKE_PROJECT_INCLUDE` and `CMAKE_PROJECT_INCLUDE_BEFORE`";
        DEPENDENCY_IS_ALWAYS_SOUGHT: (3, 15), "modules/dependency-repeated", "`find_dependency` looks again for a package that is already found";
        FRONTEND_VARIANT: (3, 15), "toolchain/compiler-facts", "`CMAKE_<LANG>_COMPILER_FRONTEND_VARIANT` is set";
        COMMAND_ECHO: (3, 15), "toolchain/execute-process-keywords", "`execute_process` has `COMMAND_ECHO`";
        STANDARD_ARGS_REASON: (3, 16), "modules/standard-args-keywords", "`find_package_handle_standard_args` has `REASON_FAILURE_MESSAGE`";
        NAMED_PROJECT_INCLUDE_BEFORE: (3, 17), "toolchain/project-includes", "`project` reads `CMAKE_PROJECT_<name>_INCLUDE_BEFORE`";
        STANDARD_ARGS_CHECK_NAME: (3, 17), "modules/standard-args-other-name", "`find_package_handle_standard_args` warns of another package's name";
        EXTRA_SHARED_SUFFIXES: (3, 18), "platform/apple-defaults", "Apple systems set `CMAKE_EXTRA_SHARED_LIBRARY_SUFFIXES`";
        STANDARD_ARGS_COMPONENTS_SUFFICE: (3, 18), "modules/standard-args-keywords", "`find_package_handle_standard_args` needs no `REQUIRED_VARS` with `HANDLE_COMPONENTS`";
        ECHO_CAPTURED: (3, 18), "toolchain/execute-process-keywords", "`execute_process` has `ECHO_OUTPUT_VARIABLE` and `ECHO_ERROR_VARIABLE`";
        STANDARD_ARGS_RANGES: (3, 19), "modules/standard-args-ranges", "`find_package_handle_standard_args` has `HANDLE_VERSION_RANGE`, and `find_package_check_version` exists";
        FATAL_PROCESS_ERRORS: (3, 19), "toolchain/execute-process-fatal", "`execute_process` has `COMMAND_ERROR_IS_FATAL`";
        SUBPROCESS_WORDING: (3, 19), "toolchain/execute-process-endings", "A program that a signal ends is a \"Subprocess\" in `RESULT_VARIABLE`";
        CXX_23: (3, 20), "toolchain/compiler-standards", "C++23 is known";
        BYTE_ORDER: (3, 20), "toolchain/compiler-facts", "`CMAKE_<LANG>_BYTE_ORDER` is set";
        PROJECT_IS_TOP_LEVEL: (3, 21), "toolchain/project-variables", "`project` sets `PROJECT_IS_TOP_LEVEL`";
        TOOLCHAIN_FROM_ENVIRONMENT: (3, 21), "toolchain/file-from-environment", "The environment variable `CMAKE_TOOLCHAIN_FILE` names a toolchain file";
        C_17_AND_23: (3, 21), "toolchain/compiler-standards", "C17 and C23 are known";
        BUILD_TYPE_FROM_ENVIRONMENT: (3, 22), "toolchain/build-type", "The environment variable `CMAKE_BUILD_TYPE` gives the default build type";
        DEFAULT_EXTENSIONS: (3, 22), "toolchain/compiler-standards", "`CMAKE_<LANG>_EXTENSIONS_DEFAULT` is set";
        DISTRIBUTION_QUERIES: (3, 22), "toolchain/host-distribution", "`cmake_host_system_information` reads `os-release`";
        TOP_LEVEL_INCLUDES: (3, 24), "toolchain/project-includes", "The first `project` reads `CMAKE_PROJECT_TOP_LEVEL_INCLUDES`";
        STANDARD_ARGS_REFUSE_EMPTY_VERSION: (3, 25), "modules/standard-args-versions", "`find_package_handle_standard_args` takes an empty version for unsuitable, even for version 0";
        SOURCES_FROM_TEXT: (3, 25), "toolchain/try-compile-sources-from-text", "`try_compile` and `try_run` need no build directory, and have `SOURCE_FROM_CONTENT` and `NO_CACHE`";
        PROJECT_ORDER_IS_CHECKED: (3, 26), "toolchain/project-before-minimum", "`project` warns if it comes before `cmake_minimum_required`";
        DEPENDENCY_IS_REMEMBERED: (3, 26), "modules/dependency-repeated", "`find_dependency` does not repeat the very call that has succeeded";
        FRONTEND_VARIANT_OF_ALL: (3, 26), "toolchain/compiler-facts", "GCC and MSVC have a front-end variant too";
        MSYS_PREFIX: (3, 28), "platform/mingw-names", "With MinGW on Windows, `MSYSTEM_PREFIX` is a system prefix";
        PROJECT_INCLUDE_LISTS: (3, 29), "toolchain/project-include-lists", "The `CMAKE_PROJECT_…INCLUDE…` variables hold lists of files and modules";
        INSTALL_PREFIX_FROM_ENVIRONMENT: (3, 29), "platform/install-prefix-from-environment", "The environment variable `CMAKE_INSTALL_PREFIX` gives the default install prefix";
        MORE_WINDOWS_LIBRARY_NAMES: (3, 29), "platform/windows-defaults", "Windows libraries may be called `lib<name>.a` or `<name>.dll.lib`";
        LOWER_CASE_START_ERRORS: (3, 29), "toolchain/execute-process-endings", "Why a program did not start is in lower case in `RESULT_VARIABLE`";
        PROJECT_UPDATES_VARIABLES: (3, 30), "toolchain/project-shadowed-variables", "`project` updates a normal variable `<name>_SOURCE_DIR` that is already set";
        LATEST_STANDARD: (3, 30), "toolchain/compiler-standards", "`CMAKE_<LANG>_STANDARD_LATEST` is set, and compilers have C++26";
        ANY_LINUX_ARCHITECTURE: (3, 31), "platform/systems", "A library architecture on Linux need not end in `gnu`";
        HOMEBREW_IS_ASKED: (4, 0), "platform/apple-defaults", "Homebrew's prefix comes first on macOS, also on Intel";
        FATAL_PROCESS_ERRORS_BY_DEFAULT: (4, 0), "toolchain/execute-process-fatal", "`CMAKE_EXECUTE_PROCESS_COMMAND_ERROR_IS_FATAL` gives the default for `COMMAND_ERROR_IS_FATAL`";
        PROJECT_COMPAT_VERSION_VARIABLES: (4, 1), "toolchain/project-details", "`project` sets `PROJECT_COMPAT_VERSION`";
        PROJECT_LICENSE_VARIABLES: (4, 2), "toolchain/project-details", "`project` sets `PROJECT_SPDX_LICENSE`";
        PROJECT_PACKAGE_DETAILS: (4, 3), "toolchain/project-details", "`project` has `COMPAT_VERSION` and `SPDX_LICENSE`";
        PROCESS_ENVIRONMENT: (4, 4), "toolchain/execute-process-keywords", "`execute_process` has `ENVIRONMENT` and `ENVIRONMENT_MODIFICATION`";
    }
    policies {
        BUNDLED_MODULES_PREFER_THEIR_OWN: 17, "modules/bundled-prefer-their-own", "A bundled module includes other bundled modules before those on `CMAKE_MODULE_PATH`";
        PROJECT_MANAGES_VERSION: 48, "toolchain/project-version", "`project` sets or empties the version variables";
        TRIAL_INHERITS_LINKER_FLAGS: 56, "toolchain/try-compile-linking", "`try_compile` uses `CMAKE_EXE_LINKER_FLAGS`";
        TRIAL_INHERITS_STANDARD: 67, "toolchain/try-compile-standard", "`try_compile` uses `CMAKE_<LANG>_STANDARD`";
        PROJECT_KEEPS_ZEROS: 96, "toolchain/project-version", "`project` keeps leading zeros in a version";
        EXTENSIONS_ALONE_COUNT: 128, "toolchain/try-compile-standard", "`<LANG>_EXTENSIONS` counts without `<LANG>_STANDARD`";
        NO_EXEC_PROGRAM: 153, "toolchain/exec-program", "`exec_program` is refused";
        PROJECT_SETS_VARIABLES: 180, "toolchain/project-shadowed-variables", "`project` always sets `<name>_SOURCE_DIR` as a normal variable too";
    }
}

//! `project`, target systems, compilers, processes and bundled modules.

table! {
    changes {
        /// Unix systems set `FIND_LIBRARY_USE_LIB32_PATHS`
        LIB32_BY_DEFAULT: (3, 7), "platform/unix-defaults";
        /// A toolchain file may set `CMAKE_<LANG>_FLAGS_INIT`
        TOOLCHAIN_ADDS_FLAGS: (3, 7), "toolchain/flags";
        /// Android sets `ANDROID`, and looks for an NDK
        ANDROID_NDK: (3, 7), "platform/android";
        /// `cxx_std_11` and its kind are compile features, and C++17 is known
        STANDARD_FEATURES: (3, 8), "toolchain/compiler-standards";
        /// `try_compile` has `<LANG>_STANDARD` and its kind
        TRIAL_STANDARDS: (3, 8), "toolchain/try-compile-standard";
        /// `execute_process` has `ENCODING`
        PROCESS_ENCODING: (3, 8), "toolchain/execute-process-keywords";
        /// Fuchsia is a known system
        FUCHSIA: (3, 8), "platform/systems";
        /// Unix systems set `FIND_LIBRARY_USE_LIBX32_PATHS`
        LIBX32_BY_DEFAULT: (3, 9), "platform/unix-defaults";
        /// `/usr/X11R6`, `/usr/pkg` and `/opt` are system prefixes, in place of single directories below them
        OPT_IS_A_PREFIX: (3, 9), "platform/unix-defaults";
        /// `project` has `DESCRIPTION`
        PROJECT_DESCRIPTION: (3, 9), "toolchain/project-details";
        /// `find_dependency` passes any option on to `find_package`
        DEPENDENCY_TAKES_ANY_OPTION: (3, 9), "modules/dependency-options";
        /// The compiler's own run-time libraries are among the implicit link libraries
        LIBGCC_IS_IMPLICIT: (3, 9), "toolchain/compiler-facts";
        /// GNUInstallDirs has `RUNSTATEDIR`
        RUN_STATE_DIRECTORY: (3, 9), "modules/install-directories";
        /// `project` knows a Unix host without running `uname` from `PATH`
        HOST_IS_KNOWN_WITHOUT_UNAME: (3, 9), "platform/path-without-uname";
        /// `execute_process` has `RESULTS_VARIABLE`
        RESULTS_VARIABLE: (3, 10), "toolchain/execute-process-keywords";
        /// `cmake_host_system_information` tells of the processor and the operating system
        DETAILED_HOST_QUERIES: (3, 10), "toolchain/host-information";
        /// FindOpenGL knows the vendor-neutral libraries
        OPENGL_VENDOR_NEUTRAL: (3, 10), "modules/opengl";
        /// `cmake_reset_check_state` resets `CMAKE_REQUIRED_FLAGS`
        CHECK_FLAGS_ARE_RESET: (3, 10), "modules/check-state";
        /// `check_include_files` has `LANGUAGE`
        HEADER_CHECK_LANGUAGE: (3, 11), "modules/check-headers";
        /// `project` has `HOMEPAGE_URL`, and sets `CMAKE_PROJECT_VERSION`
        PROJECT_HOMEPAGE: (3, 12), "toolchain/project-details";
        /// C++20 is known
        CXX_20: (3, 12), "toolchain/compiler-standards";
        /// `project` empties the description and home page that it is not given
        PROJECT_DETAILS_ARE_RESET: (3, 13), "toolchain/project-details";
        /// `Threads::Threads` passes its flag through CUDA's compiler
        THREADS_FOR_CUDA: (3, 13), "modules/threads-flag";
        /// `CMAKE_<LANG>_IMPLICIT_INCLUDE_DIRECTORIES` comes from the compiler
        IMPLICIT_INCLUDES_ARE_ASKED: (3, 14), "toolchain/compiler-facts";
        /// `try_compile` has `LINK_OPTIONS`
        TRIAL_LINK_OPTIONS: (3, 14), "toolchain/try-compile-linking";
        /// iOS, tvOS and watchOS are known systems
        APPLE_DEVICES: (3, 14), "platform/apple-devices";
        /// `project` reads `CMAKE_PROJECT_INCLUDE` and `CMAKE_PROJECT_INCLUDE_BEFORE`
        PROJECT_INCLUDE: (3, 15), "toolchain/project-includes";
        /// `find_dependency` looks again for a package that is already found
        DEPENDENCY_IS_ALWAYS_SOUGHT: (3, 15), "modules/dependency-repeated";
        /// `CMAKE_<LANG>_COMPILER_FRONTEND_VARIANT` is set
        FRONTEND_VARIANT: (3, 15), "toolchain/compiler-facts";
        /// `execute_process` has `COMMAND_ECHO`
        COMMAND_ECHO: (3, 15), "toolchain/execute-process-keywords";
        /// For Apple's devices, packages are looked for only below the root paths
        DEVICE_PACKAGES_IN_SDK: (3, 15), "platform/apple-devices";
        /// FindThreads sets `CMAKE_HAVE_LIBC_PTHREAD`
        THREADS_TRY_LIBC_BY_SOURCE: (3, 15), "modules/threads";
        /// `find_package_handle_standard_args` has `REASON_FAILURE_MESSAGE`
        STANDARD_ARGS_REASON: (3, 16), "modules/standard-args-keywords";
        /// `project` reads `CMAKE_PROJECT_<name>_INCLUDE_BEFORE`
        NAMED_PROJECT_INCLUDE_BEFORE: (3, 17), "toolchain/project-includes";
        /// `find_package_handle_standard_args` warns of another package's name
        STANDARD_ARGS_CHECK_NAME: (3, 17), "modules/standard-args-other-name";
        /// With MinGW, `find_library` does not take a `.dll`
        MINGW_SKIPS_DLLS: (3, 17), "platform/mingw-names";
        /// GNUInstallDirs warns on any system if no language is enabled
        INSTALL_DIRECTORIES_ALWAYS_WARN: (3, 17), "modules/install-directories";
        /// FindCURL prefers curl's config file
        CURL_CONFIG_FIRST: (3, 17), "modules/config-first";
        /// Apple systems set `CMAKE_EXTRA_SHARED_LIBRARY_SUFFIXES`
        EXTRA_SHARED_SUFFIXES: (3, 18), "platform/apple-defaults";
        /// `find_package_handle_standard_args` needs no `REQUIRED_VARS` with `HANDLE_COMPONENTS`
        STANDARD_ARGS_COMPONENTS_SUFFICE: (3, 18), "modules/standard-args-keywords";
        /// `execute_process` has `ECHO_OUTPUT_VARIABLE` and `ECHO_ERROR_VARIABLE`
        ECHO_CAPTURED: (3, 18), "toolchain/execute-process-keywords";
        /// An Apple SDK's prefixes come before the system's
        SDK_COMES_FIRST: (3, 18), "platform/apple-sdk";
        /// A compiler's own sysroot is the first system prefix
        COMPILER_SYSROOT: (3, 18), "platform/compiler-sysroot";
        /// `Threads::Threads` tells NVIDIA's CUDA compiler from others
        THREADS_FOR_NVCC: (3, 18), "modules/threads-flag";
        /// `find_package_handle_standard_args` has `HANDLE_VERSION_RANGE`, and `find_package_check_version` exists
        STANDARD_ARGS_RANGES: (3, 19), "modules/standard-args-ranges";
        /// `execute_process` has `COMMAND_ERROR_IS_FATAL`
        FATAL_PROCESS_ERRORS: (3, 19), "toolchain/execute-process-fatal";
        /// A program that a signal ends is a "Subprocess" in `RESULT_VARIABLE`
        SUBPROCESS_WORDING: (3, 19), "toolchain/execute-process-endings";
        /// `/opt/homebrew` is a system prefix on Apple silicon
        HOMEBREW_ON_ARM: (3, 19), "platform/apple-defaults";
        /// The flag checks understand how GCC 10 warns of another language's option
        FLAG_CHECKS_READ_NEWER_GCC: (3, 19), "modules/check-flags";
        /// C++23 is known
        CXX_23: (3, 20), "toolchain/compiler-standards";
        /// GCC has C++23
        GNU_CXX_23: (3, 20, 3), "toolchain/compiler-standards";
        /// `CMAKE_<LANG>_BYTE_ORDER` is set
        BYTE_ORDER: (3, 20), "toolchain/compiler-facts";
        /// Start files in `/usr/lib/<arch>` give the library architecture
        START_FILES_GIVE_ARCHITECTURE: (3, 20), "regressions/architecture-of-start-files";
        /// Start files in any `lib/<arch>` give the library architecture
        ANY_START_FILES_GIVE_ARCHITECTURE: (3, 22, 1), "regressions/architecture-of-start-files";
        /// The sysroot of an Android NDK is a root path
        ANDROID_SYSROOT_IS_A_ROOT: (3, 20), "platform/android-ndk";
        /// FindGTest prefers GoogleTest's config file
        GTEST_CONFIG_FIRST: (3, 20), "modules/config-first";
        /// `project` sets `PROJECT_IS_TOP_LEVEL`
        PROJECT_IS_TOP_LEVEL: (3, 21), "toolchain/project-variables";
        /// The environment variable `CMAKE_TOOLCHAIN_FILE` names a toolchain file
        TOOLCHAIN_FROM_ENVIRONMENT: (3, 21), "toolchain/file-from-environment";
        /// C17 and C23 are known
        C_17_AND_23: (3, 21), "toolchain/compiler-standards";
        /// MSYS is a known system
        MSYS: (3, 21), "platform/systems";
        /// FindVulkan imports `Vulkan::Headers`
        VULKAN_HEADERS_TARGET: (3, 21), "modules/vulkan";
        /// The environment variable `CMAKE_BUILD_TYPE` gives the default build type
        BUILD_TYPE_FROM_ENVIRONMENT: (3, 22), "toolchain/build-type";
        /// `CMAKE_<LANG>_EXTENSIONS_DEFAULT` is set
        DEFAULT_EXTENSIONS: (3, 22), "toolchain/compiler-standards";
        /// `cmake_host_system_information` reads `os-release`
        DISTRIBUTION_QUERIES: (3, 22), "toolchain/host-distribution";
        /// `cmake_dependent_option` takes any condition
        DEPENDENT_OPTION_CONDITIONS: (3, 22), "modules/dependent-option";
        /// Generic-ELF is a known system
        GENERIC_ELF: (3, 23), "platform/systems";
        /// FindVulkan sets `Vulkan_VERSION`
        VULKAN_VERSION: (3, 23), "modules/vulkan";
        /// The first `project` reads `CMAKE_PROJECT_TOP_LEVEL_INCLUDES`
        TOP_LEVEL_INCLUDES: (3, 24), "toolchain/project-includes";
        /// Android does not search `lib32` and `lib64`
        ANDROID_HAS_NO_LIB64: (3, 24, 3), "regressions/android-api-level-as-bitness";
        /// FindThreads does not look for `pthread.h` first
        THREADS_SKIP_HEADER: (3, 24), "modules/threads";
        /// FindZLIB has `ZLIB_USE_STATIC_LIBS`
        ZLIB_STATIC_CHOICE: (3, 24), "modules/zlib";
        /// GNUInstallDirs does not take `/opt/homebrew` for an add-on package
        HOMEBREW_KEEPS_STATE: (3, 24), "modules/install-directories";
        /// The cache entry of `try_run` names the command in lower case
        TRY_RUN_HELP_IN_LOWER_CASE: (3, 24), "toolchain/try-run";
        /// `find_package_handle_standard_args` takes an empty version for unsuitable, even for version 0
        STANDARD_ARGS_REFUSE_EMPTY_VERSION: (3, 25), "modules/standard-args-versions";
        /// `try_compile` and `try_run` need no build directory, and have `SOURCE_FROM_CONTENT` and `NO_CACHE`
        SOURCES_FROM_TEXT: (3, 25), "toolchain/try-compile-sources-from-text";
        /// `project` warns if it comes before `cmake_minimum_required`
        PROJECT_ORDER_IS_CHECKED: (3, 26), "toolchain/project-before-minimum";
        /// `find_dependency` does not repeat the very call that has succeeded
        DEPENDENCY_IS_REMEMBERED: (3, 26), "modules/dependency-repeated";
        /// GCC and MSVC have a front-end variant too
        FRONTEND_VARIANT_OF_ALL: (3, 26), "toolchain/compiler-facts";
        /// `Threads::Threads` keeps its flag from Swift
        THREADS_FOR_SWIFT: (3, 26), "modules/threads-flag";
        /// FindZLIB sets `ZLIB_VERSION`, and fails if a component is required
        ZLIB_VERSION: (3, 26), "modules/zlib";
        /// Cygwin leaves `WIN32` undefined
        CYGWIN_LEAVES_WIN32: (3, 26), "platform/systems";
        /// Setting `CMAKE_CROSSCOMPILING` without `CMAKE_SYSTEM_NAME` gets a warning
        LONE_CROSSCOMPILING_WARNS: (3, 27), "toolchain/cross-compiling";
        /// FindOpenGL knows OpenGL ES
        OPENGL_EMBEDDED: (3, 27), "modules/opengl";
        /// With MinGW on Windows, `MSYSTEM_PREFIX` is a system prefix
        MSYS_PREFIX: (3, 28), "compilers/windows-host-variables";
        /// visionOS is a known system
        VISION_OS: (3, 28), "platform/apple-devices";
        /// The `CMAKE_PROJECT_…INCLUDE…` variables hold lists of files and modules
        PROJECT_INCLUDE_LISTS: (3, 29), "toolchain/project-include-lists";
        /// The environment variable `CMAKE_INSTALL_PREFIX` gives the default install prefix
        INSTALL_PREFIX_FROM_ENVIRONMENT: (3, 29), "platform/install-prefix-from-environment";
        /// Windows libraries may be called `lib<name>.a` or `<name>.dll.lib`
        MORE_WINDOWS_LIBRARY_NAMES: (3, 29), "platform/windows-defaults";
        /// Why a program did not start is in lower case in `RESULT_VARIABLE`
        LOWER_CASE_START_ERRORS: (3, 29), "toolchain/execute-process-endings";
        /// `OpenGL::GLU` has an include directory
        GLU_HAS_HEADERS: (3, 29), "modules/opengl";
        /// On macOS, FindOpenGL also takes `libGL` and `GL/gl.h`
        APPLE_OPENGL_MAY_BE_X11: (3, 29), "modules/opengl";
        /// `project` updates a normal variable `<name>_SOURCE_DIR` that is already set
        PROJECT_UPDATES_VARIABLES: (3, 30, 3), "toolchain/project-shadowed-variables";
        /// `CMAKE_<LANG>_STANDARD_LATEST` is set, and compilers have C++26
        LATEST_STANDARD: (3, 30), "toolchain/compiler-standards";
        /// A library architecture on Linux need not end in `gnu`
        ANY_LINUX_ARCHITECTURE: (3, 31, 1), "platform/systems";
        /// WASI is a known system
        WASI: (3, 31), "platform/systems";
        /// The checks use `CMAKE_REQUIRED_LINK_DIRECTORIES`
        CHECK_LINK_DIRECTORIES: (3, 31), "modules/check-settings";
        /// Homebrew's prefix comes first on macOS, also on Intel
        HOMEBREW_IS_ASKED: (4, 0), "platform/apple-defaults";
        /// `CMAKE_EXECUTE_PROCESS_COMMAND_ERROR_IS_FATAL` gives the default for `COMMAND_ERROR_IS_FATAL`
        FATAL_PROCESS_ERRORS_BY_DEFAULT: (4, 0), "toolchain/execute-process-fatal";
        /// AIX sets `AIX`
        AIX_FLAG: (4, 0), "platform/systems";
        /// `project` sets `PROJECT_COMPAT_VERSION`
        PROJECT_COMPAT_VERSION_VARIABLES: (4, 1), "toolchain/project-details";
        /// `project` sets `PROJECT_SPDX_LICENSE`
        PROJECT_LICENSE_VARIABLES: (4, 2), "toolchain/project-details";
        /// On AIX, `CMAKE_DL_LIBS` is a name and not a flag
        AIX_LOADER_BY_NAME: (4, 2), "platform/systems";
        /// Emscripten is a known system
        EMSCRIPTEN: (4, 2), "platform/systems";
        /// `project` has `COMPAT_VERSION` and `SPDX_LICENSE`
        PROJECT_PACKAGE_DETAILS: (4, 3), "toolchain/project-details";
        /// `execute_process` has `ENVIRONMENT` and `ENVIRONMENT_MODIFICATION`
        PROCESS_ENVIRONMENT: (4, 4), "toolchain/execute-process-keywords";
        /// GNUInstallDirs does not warn in a project with no language
        INSTALL_DIRECTORIES_NEED_NO_LANGUAGE: (4, 5), "modules/install-directories";
    }
    policies {
        /// A bundled module includes other bundled modules before those on `CMAKE_MODULE_PATH`
        BUNDLED_MODULES_PREFER_THEIR_OWN: 17, "modules/bundled-prefer-their-own";
        /// `project` sets or empties the version variables
        PROJECT_MANAGES_VERSION: 48, "toolchain/project-version";
        /// `try_compile` uses `CMAKE_EXE_LINKER_FLAGS`
        TRIAL_INHERITS_LINKER_FLAGS: 56, "toolchain/try-compile-linking";
        /// `try_compile` uses `CMAKE_<LANG>_STANDARD`
        TRIAL_INHERITS_STANDARD: 67, "toolchain/try-compile-standard";
        /// The checks for headers use `CMAKE_REQUIRED_LIBRARIES`
        HEADER_CHECKS_LINK: 75, "modules/check-headers-link";
        /// `project` keeps leading zeros in a version
        PROJECT_KEEPS_ZEROS: 96, "toolchain/project-version";
        /// `<LANG>_EXTENSIONS` counts without `<LANG>_STANDARD`
        EXTENSIONS_ALONE_COUNT: 128, "toolchain/try-compile-standard";
        /// Enabling a language does not put its compiler into the environment
        COMPILER_VARIABLES_STAY_OUT_OF_ENVIRONMENT: 132, "toolchain/unknown-language";
        /// `exec_program` is refused
        NO_EXEC_PROGRAM: 153, "toolchain/exec-program";
        /// `project` always sets `<name>_SOURCE_DIR` as a normal variable too
        PROJECT_SETS_VARIABLES: 180, "toolchain/project-shadowed-variables";
        /// GNUInstallDirs makes `SYSCONFDIR` and `LOCALSTATEDIR` absolute for the system's prefixes
        STATE_DIRECTORIES_ARE_ABSOLUTE: 192, "modules/install-directories";
        /// GNUInstallDirs puts directories below `usr` for the prefix `/`
        ROOT_PREFIX_MEANS_USR: 193, "modules/install-directories";
        /// The `DISTRIB_` queries ignore `CMAKE_SYSROOT`
        DISTRIBUTION_OF_HOST: 221, "toolchain/host-distribution";
    }
}

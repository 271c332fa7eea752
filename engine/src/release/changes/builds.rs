//! Generators, the environment that a configure starts in, compilers' tools and options, and trial builds.

table! {
    changes {
        /// `CMAKE_GENERATOR_INSTANCE` is set
        GENERATOR_INSTANCE: (3, 11), "toolchain/generator-from-environment";
        /// The environment variable `CMAKE_GENERATOR` names the generator
        GENERATOR_FROM_ENVIRONMENT: (3, 15), "toolchain/generator-from-environment";
        /// Ninja Multi-Config is a generator
        NINJA_MULTI_CONFIG: (3, 17), "toolchain/generator-from-environment";
        /// The environment gives the default `CMAKE_CROSSCOMPILING_EMULATOR`
        EMULATOR_FROM_ENVIRONMENT: (3, 28), "toolchain/settings-from-environment";
        /// The environment gives the default `CMAKE_TEST_LAUNCHER`
        TEST_LAUNCHER_FROM_ENVIRONMENT: (3, 29), "toolchain/settings-from-environment";
        /// The environment gives the default `CMAKE_INTERMEDIATE_DIR_STRATEGY`
        DIRECTORY_STRATEGY_FROM_ENVIRONMENT: (4, 2), "toolchain/settings-from-environment";
        /// The environment gives the default `CMAKE_EXPORT_COMPILE_COMMANDS` and `CMAKE_<LANG>_COMPILER_LAUNCHER`
        COMPILE_SETTINGS_FROM_ENVIRONMENT: (3, 17), "toolchain/settings-from-environment";
        /// `CMAKE_COLOR_DIAGNOSTICS` exists, and the environment gives its default
        COLOR_DIAGNOSTICS: (3, 24), "toolchain/settings-from-environment";
        /// The environment gives the default `CMAKE_DISABLE_PRECOMPILE_HEADERS`
        NO_HEADERS_FROM_ENVIRONMENT: (4, 4), "toolchain/settings-from-environment";
        /// FASTBuild is a generator
        FAST_BUILD: (4, 2), "toolchain/generator-from-environment";
        /// `CMAKE_<LANG>_COMPILER_AR` and `_RANLIB` are looked for, and options for link-time optimisation are known
        COMPILER_TOOLS: (3, 9), "toolchain/compiler-tools";
        /// `CMAKE_<LANG>_COMPILER_ARCHITECTURE_ID` is defined for every compiler
        ARCHITECTURE_VARIABLE: (3, 10), "toolchain/compiler-variables";
        /// `cmake_initialize_per_config_variable` exists after `project`
        PER_CONFIGURATION_COMMAND: (3, 11), "toolchain/compiler-variables";
        /// `CMAKE_EFFECTIVE_SYSTEM_NAME` is set
        EFFECTIVE_SYSTEM_NAME: (3, 12), "toolchain/compiler-variables";
        /// `CMAKE_<LANG>_LINK_OPTIONS_PIE` is set
        PIE_LINK_OPTIONS: (3, 14), "toolchain/compiler-variables";
        /// With Clang, LLVM's binary tools are preferred
        LLVM_TOOLS: (3, 15), "toolchain/compiler-tools";
        /// `readelf`, `dlltool` and `addr2line` are looked for
        MORE_BINARY_TOOLS: (3, 16), "toolchain/compiler-tools";
        /// Clang's archiver may end in its major version
        LLVM_TOOLS_BY_MAJOR_VERSION: (3, 20), "toolchain/compiler-tools";
        /// `.m` files are C++, unless another language has them
        OBJECTIVE_SOURCES_AS_CXX: (3, 16), "toolchain/compiler-variables";
        /// `cxx_std_26` is a compile feature
        CXX_26_FEATURE: (3, 25), "targets/known-features";
        /// `try_compile` also reports a bad expression among a target's libraries where it was set (until 4.1)
        TRIAL_PLACES_BAD_LINKS: (3, 30, 6)(3, 31, 5), "targets/usage-problem-in-libraries";
        /// `.mpp` files are C++
        MPP_SOURCES: (3, 20), "toolchain/compiler-variables";
        /// `.ixx` and `.cppm` files are C++
        MODULE_SOURCES: (3, 21), "toolchain/compiler-variables";
        /// The environment gives the default `CMAKE_<LANG>_LINKER_LAUNCHER`
        LINKER_LAUNCHER: (3, 21), "toolchain/compiler-variables";
        /// GCC optimises at link time with `-flto=auto`
        PARALLEL_LINK_TIME_OPTIMISATION: (3, 24), "toolchain/compiler-variables";
        /// `.ccm`, `.cxxm` and `.c++m` files are C++
        MORE_MODULE_SOURCES: (3, 27), "toolchain/compiler-variables";
        /// `Platform/Linux` no longer sets `CMAKE_LIBRARY_ARCHITECTURE_REGEX`; only a system named Linux has it
        ARCHITECTURE_PATTERN_COMES_EARLY: (3, 27), "found/own-system-like-linux";
        /// `tapi` is looked for
        STUB_TOOL: (3, 27), "toolchain/compiler-tools";
        /// The environment may exclude implicit link directories
        EXCLUDED_LINK_DIRECTORIES: (3, 27), "toolchain/compiler-variables";
        /// `CMAKE_<LANG>_COMPILER_LINKER` and its id are set
        LINKER_IDENTITY: (3, 29), "toolchain/compiler-variables";
        /// `CMAKE_<LANG>_LINK_MODE` is set
        LINK_MODE: (4, 0), "toolchain/compiler-variables";
        /// `CMAKE_<LANG>_COMPILER_ARCHITECTURE_ID` has a value for GCC and Clang
        ARCHITECTURE_OF_ANY_COMPILER: (4, 1), "toolchain/compiler-variables";
        /// The environment may exclude implicit link libraries
        EXCLUDED_LINK_LIBRARIES: (4, 1), "toolchain/compiler-variables";
        /// The compiler's own archiver is the nearest, whatever its name
        NEAREST_COMPILER_TOOLS: (4, 5), "toolchain/compiler-tools";
        /// Linux has the link feature `NEEDED_LIBRARY`
        NEEDED_LIBRARY_ON_LINUX: (4, 5), "toolchain/compiler-variables";
        /// A link to a target that does not exist is reported where it was made, not where the target was
        MISSING_LINKS_HAVE_PLACES: (3, 23), "targets/link-to-missing-target";
        /// `create_test_sourcelist` gives the driver's whole path
        TEST_DRIVER_HAS_PATH: (3, 29), "targets/test-source-list";
        /// A missing include directory of an imported target is reported once, not twice
        DIRECTORIES_VERIFIED_ONCE: (3, 20), "targets/link-to-missing-target";
        /// `subdirs` is deprecated
        SUBDIRS_IS_DEPRECATED: (4, 5), "language/subdirs";
        /// Linux has the link feature `WHOLE_ARCHIVE` only once a language is enabled
        LINK_FEATURES_NEED_A_LANGUAGE: (3, 31), "toolchain/link-features-without-language";
        /// `cmake_pkg_config` exists
        PKG_CONFIG_COMMAND: (3, 31), "commands/pkg-config-extract";
        /// `cmake_pkg_config` has `POPULATE` and `IMPORT`
        PKG_CONFIG_TARGETS: (4, 1), "commands/pkg-config-import";
        /// `cmake_pkg_config` expands variables last, knows `pcfiledir`, and heeds quotes
        PKG_CONFIG_VARIABLES_ARE_LAZY: (4, 5), "commands/pkg-config-extract";
    }
    policies {
        /// A library with `::` in its name must be a target
        COLONS_MEAN_A_TARGET: 28, "targets/link-to-missing-target";
        /// `try_compile` gives a whole project the platform variables
        PROJECT_TRIAL_GETS_PLATFORM: 137, "toolchain/try-compile-project";
    }
}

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
    }
    policies {}
}

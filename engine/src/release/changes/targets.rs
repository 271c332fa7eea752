//! Targets, properties and generator expressions.

table! {
    changes {
        /// Directories have `SOURCE_DIR`, `BINARY_DIR`, `SUBDIRECTORIES` and `BUILDSYSTEM_TARGETS`
        DIRECTORY_LISTS: (3, 7), "targets/directory-lists";
        /// `$<VERSION_LESS_EQUAL>` and `$<VERSION_GREATER_EQUAL>` exist
        VERSION_OR_EQUAL_EXPRESSIONS: (3, 7), "targets/expression-releases";
        /// An imported interface library may have `IMPORTED_LIBNAME` and `IMPORTED_CONFIGURATIONS`
        INTERFACE_LIBRARY_NAMES: (3, 8), "targets/interface-properties";
        /// `MANUALLY_ADDED_DEPENDENCIES` lists what `add_dependencies` added
        DEPENDENCIES_PROPERTY: (3, 8), "targets/dependencies";
        /// An empty element of `MAP_IMPORTED_CONFIG_<CONFIG>` stands for no configuration
        EMPTY_MAPPED_CONFIGURATION: (3, 8), "targets/location";
        /// `$<IF>` exists
        IF_EXPRESSION: (3, 8), "targets/expression-releases";
        /// A target that `try_compile` cannot use ends the run
        UNUSABLE_TARGETS_END_THE_RUN: (3, 8), "targets/usage-problems";
        /// An object library may be imported
        IMPORTED_OBJECT_LIBRARIES: (3, 9), "targets/add-library";
        /// `GENERATOR_IS_MULTI_CONFIG` is set
        MULTI_CONFIG_PROPERTY: (3, 9), "targets/global-properties";
        /// `IMPORTED_GLOBAL` tells whether an imported target is global, and makes it so
        IMPORTED_GLOBAL_PROPERTY: (3, 11), "targets/imported-global";
        /// A global imported target may have an alias
        ALIAS_OF_GLOBAL_IMPORT: (3, 11), "targets/alias-of-import";
        /// The `target_*` commands take imported targets
        COMMANDS_CHANGE_IMPORTS: (3, 11), "targets/commands-on-imports";
        /// `add_executable` needs no sources
        SOURCES_ARE_OPTIONAL: (3, 11), "targets/add-library";
        /// An interface library may have properties that start with `_` or a small letter
        CUSTOM_INTERFACE_PROPERTIES: (3, 11), "targets/interface-properties";
        /// `add_compile_definitions` exists
        ADD_COMPILE_DEFINITIONS: (3, 12), "targets/directory-commands";
        /// The directory property `TESTS` lists tests
        TESTS_PROPERTY: (3, 12), "targets/tests";
        /// `target_link_libraries` takes object libraries
        OBJECT_LIBRARIES_LINK: (3, 12), "targets/link-libraries-errors";
        /// `$<TARGET_EXISTS>`, `$<IN_LIST>`, `$<GENEX_EVAL>` and their kind exist
        TARGET_QUERY_EXPRESSIONS: (3, 12), "targets/expression-releases";
        /// Targets and directories have `LINK_OPTIONS` and `LINK_DIRECTORIES`, with commands for them
        LINK_OPTIONS: (3, 13), "targets/link-options";
        /// `CMAKE_ROLE` is set
        ROLE_PROPERTY: (3, 14), "targets/global-properties";
        /// An interface library has `MANUALLY_ADDED_DEPENDENCIES`
        INTERFACE_DEPENDENCIES_PROPERTY: (3, 14), "targets/interface-properties";
        /// An interface library may have `PUBLIC_HEADER`, `PRIVATE_HEADER` and `EXPORT_PROPERTIES`
        INTERFACE_HEADER_PROPERTIES: (3, 15), "targets/interface-properties";
        /// An imported library of unknown type may have an alias
        ALIAS_OF_UNKNOWN_LIBRARY: (3, 15), "targets/alias-of-import";
        /// `$<FILTER>`, `$<REMOVE_DUPLICATES>` and `$<COMPILE_LANG_AND_ID>` exist
        FILTER_EXPRESSIONS: (3, 15), "targets/expression-releases";
        /// The `target_*` commands take an imported library of unknown type
        UNKNOWN_LIBRARY_REQUIREMENTS: (3, 16), "targets/commands-on-imports";
        /// `target_precompile_headers` exists
        PRECOMPILE_HEADERS: (3, 16), "targets/precompile-headers";
        /// A source file's `LANGUAGE` is always set
        SOURCE_LANGUAGE_PROPERTY: (3, 16), "targets/source-properties";
        /// Any imported target may have an alias, and `ALIAS_GLOBAL` tells its scope
        ALIAS_OF_LOCAL_IMPORT: (3, 18), "targets/alias-of-import";
        /// The source property commands take `DIRECTORY` and `TARGET_DIRECTORY`
        SOURCE_PROPERTY_DIRECTORIES: (3, 18), "targets/source-directories";
        /// `$<LINK_LANGUAGE>`, `$<HOST_LINK>` and their kind exist
        LINK_LANGUAGE_EXPRESSIONS: (3, 18), "targets/link-expression-releases";
        /// An interface library may have any property, and sources
        INTERFACES_TAKE_ANY_PROPERTY: (3, 19), "targets/interface-properties";
        /// An imported target takes no compile settings from variables
        IMPORTS_TAKE_FEWER_DEFAULTS: (3, 19), "targets/initial-properties";
        /// `./a.c` and `a.c` are one source file
        SOURCE_NAMES_ARE_TIDIED: (3, 20), "targets/source-properties";
        /// `target_include_directories` takes `AFTER`, and `target_sources` a custom target
        INCLUDE_AFTER: (3, 20), "targets/include-directories";
        /// A source file's `GENERATED` reads as `1` or `0`
        GENERATED_IS_BOOLEAN: (3, 20), "targets/source-properties";
        /// The directory property `IMPORTED_TARGETS` lists imported targets
        IMPORTED_TARGETS_PROPERTY: (3, 21), "targets/directory-lists";
        /// `target_sources` takes `FILE_SET`
        FILE_SETS: (3, 23), "targets/file-sets";
        /// `define_property` needs no documentation, and takes `INITIALIZE_FROM_VARIABLE`
        PROPERTY_DOCS_ARE_OPTIONAL: (3, 23), "targets/define-property";
        /// Whatever is appended to `INTERFACE_LINK_LIBRARIES` is a new element
        LINK_INTERFACE_IS_ENTRIES: (3, 23), "targets/append";
        /// `target_link_libraries` rejoins a generator expression that a `;` divided
        LINK_ITEMS_ARE_REJOINED: (3, 23), "targets/link-libraries";
        /// `$<LINK_LIBRARY>`, `$<LINK_GROUP>`, `$<PATH>` and `INTERFACE_LINK_LIBRARIES_DIRECT` exist
        LINK_FEATURES: (3, 24), "targets/expression-releases";
        /// `SYSTEM` says whether a target's include directories are system ones
        SYSTEM_PROPERTY: (3, 25), "targets/initial-properties";
        /// `CXX_MODULE_SETS` is read-only
        MODULE_SET_PROPERTIES: (3, 25), "targets/read-only";
        /// `$<BUILD_LOCAL_INTERFACE>` exists
        LOCAL_INTERFACE_EXPRESSION: (3, 26), "targets/expression-releases";
        /// The flag for the language standard comes before the compile options
        STANDARD_BEFORE_OPTIONS: (3, 26), "targets/usage-standard-order";
        /// `$<LIST>` and `$<COMPILE_ONLY>` exist
        LIST_EXPRESSIONS: (3, 27), "targets/expression-releases";
        /// `$<CONFIG>` matches the configuration that an imported target supplies
        CONFIG_MATCHES_SELECTED: (3, 26), "targets/usage-configurations";
        /// `try_compile` reports a bad include directory or definition once less
        PREPROCESSING_EVALUATED_ONCE: (3, 26), "targets/usage-problems";
        /// `cmake_file_api` exists
        FILE_API_COMMAND: (3, 27), "targets/build-commands";
        /// A file set may hold C++ modules
        MODULE_SETS: (3, 28), "targets/file-sets";
        /// On any platform `IMPORTED_IMPLIB` may stand in for a shared library
        STUB_LIBRARIES: (3, 28), "targets/location";
        /// The test property commands take `DIRECTORY`
        TEST_PROPERTY_DIRECTORIES: (3, 28), "targets/tests";
        /// A library that is linked whole is not repeated
        WHOLE_ARCHIVE_ONCE: (3, 30), "targets/usage-link-order";
        /// `$<QUOTE>` and `$<C_COMPILER_FRONTEND_VARIANT>` exist
        QUOTE_EXPRESSION: (3, 30), "targets/expression-releases";
        /// `cmake_instrumentation` exists
        INSTRUMENTATION_COMMAND: (4, 0), "targets/build-commands";
        /// `try_compile` reports a bad expression among the libraries once more
        TRIAL_FOLLOWS_LINKS_AGAIN: (4, 1), "targets/usage-problem-in-libraries";
        /// An interface library may be `SYMBOLIC`
        SYMBOLIC_LIBRARIES: (4, 2), "targets/symbolic";
        /// `$<C_COMPILER_LINKER_ID>` and its kind exist
        LINKER_EXPRESSIONS: (4, 2), "targets/link-expression-releases";
        /// File sets have properties
        FILE_SET_PROPERTIES: (4, 3), "targets/file-set-properties";
        /// `$<STRING>`, `$<STRLESS>` and their kind exist
        STRING_EXPRESSIONS: (4, 3), "targets/expression-releases";
        /// A file set may hold sources
        SOURCE_SETS: (4, 4), "targets/file-sets";
        /// `discover_tests` exists
        DISCOVER_TESTS: (4, 4), "targets/build-commands";
        /// Commands that change a target take its alias
        ALIASES_MAY_BE_CHANGED: (4, 5), "targets/alias";
        /// `add_custom_rule` exists
        CUSTOM_RULES: (4, 5), "targets/build-commands";
    }
    policies {
        /// `target_link_libraries` is used with keywords or without, for each target
        LINK_SIGNATURES_DO_NOT_MIX: 23, "targets/link-libraries-errors";
        /// `LOCATION` of a target that the project builds is an error
        NO_LOCATION_OF_BUILT_TARGET: 26, "targets/old-policies";
        /// Reserved and odd target names are an error
        TARGET_NAMES_ARE_CHECKED: 37, "targets/names";
        /// `get_target_property` of a missing target is an error
        MISSING_TARGET_HAS_NO_PROPERTY: 45, "targets/old-policies";
        /// `target_sources` makes relative paths absolute
        ABSOLUTE_TARGET_SOURCES: 76, "targets/sources";
        /// `target_link_libraries` takes a target of another directory
        LINK_FROM_ANY_DIRECTORY: 79, "targets/link-from-another-directory";
        /// `export(PACKAGE)` needs `CMAKE_EXPORT_PACKAGE_REGISTRY`
        EXPORT_PACKAGE_IS_OPT_IN: 90, "targets/export-package";
        /// Link options and directories pass through `$<LINK_ONLY>`
        LINK_PROPERTIES_ARE_TRANSITIVE: 99, "targets/usage-private-link-options";
        /// An alias may not take the name of another target
        ALIAS_NAMES_ARE_UNIQUE: 107, "targets/alias";
        /// An imported target without a location is an error
        LOCATION_IS_REQUIRED: 111, "targets/missing-location";
        /// Libraries are repeated only for linkers that need it
        LINKER_DECIDES_REPEATS: 156, "targets/usage-link-repeats";
        /// `IMPORTED`, `LOCATION`, `SOURCE_DIR` and their kind are read-only
        MORE_READ_ONLY_PROPERTIES: 160, "targets/read-only";
        /// Of a static library that need not be repeated, the first mention stays
        FIRST_STATIC_LIBRARY_STAYS: 179, "targets/usage-link-repeats";
        /// `$<CONFIG>` does not match a mapped configuration that was not selected
        CONFIG_IGNORES_UNSELECTED: 199, "targets/usage-configurations";
        /// `IMPORTED_CONFIGURATIONS` decides which configurations a target has
        CONFIGURATIONS_ARE_LISTED: 200, "targets/location";
        /// The directory property `MACROS` is not kept
        NO_MACROS_PROPERTY: 217, "targets/directory-lists";
    }
}

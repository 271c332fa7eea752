//! Targets, properties and generator expressions.

table! {
    changes {
        DIRECTORY_LISTS: (3, 7), "targets/directory-lists", "Directories have `SOURCE_DIR`, `BINARY_DIR`, `SUBDIRECTORIES` and `BUILDSYSTEM_TARGETS`";
        VERSION_OR_EQUAL_EXPRESSIONS: (3, 7), "targets/expression-releases", "`$<VERSION_LESS_EQUAL>` and `$<VERSION_GREATER_EQUAL>` exist";
        INTERFACE_LIBRARY_NAMES: (3, 8), "targets/interface-properties", "An imported interface library may have `IMPORTED_LIBNAME` and `IMPORTED_CONFIGURATIONS`";
        DEPENDENCIES_PROPERTY: (3, 8), "targets/dependencies", "`MANUALLY_ADDED_DEPENDENCIES` lists what `add_dependencies` added";
        EMPTY_MAPPED_CONFIGURATION: (3, 8), "targets/location", "An empty element of `MAP_IMPORTED_CONFIG_<CONFIG>` stands for no configuration";
        IF_EXPRESSION: (3, 8), "targets/expression-releases", "`$<IF>` exists";
        UNUSABLE_TARGETS_END_THE_RUN: (3, 8), "targets/usage-problems", "A target that `try_compile` cannot use ends the run";
        IMPORTED_OBJECT_LIBRARIES: (3, 9), "targets/add-library", "An object library may be imported";
        MULTI_CONFIG_PROPERTY: (3, 9), "targets/global-properties", "`GENERATOR_IS_MULTI_CONFIG` is set";
        IMPORTED_GLOBAL_PROPERTY: (3, 11), "targets/imported-global", "`IMPORTED_GLOBAL` tells whether an imported target is global, and makes it so";
        ALIAS_OF_GLOBAL_IMPORT: (3, 11), "targets/alias-of-import", "A global imported target may have an alias";
        COMMANDS_CHANGE_IMPORTS: (3, 11), "targets/commands-on-imports", "The `target_*` commands take imported targets";
        SOURCES_ARE_OPTIONAL: (3, 11), "targets/add-library", "`add_executable` needs no sources";
        CUSTOM_INTERFACE_PROPERTIES: (3, 11), "targets/interface-properties", "An interface library may have properties that start with `_` or a small letter";
        ADD_COMPILE_DEFINITIONS: (3, 12), "targets/directory-commands", "`add_compile_definitions` exists";
        TESTS_PROPERTY: (3, 12), "targets/tests", "The directory property `TESTS` lists tests";
        OBJECT_LIBRARIES_LINK: (3, 12), "targets/link-libraries-errors", "`target_link_libraries` takes object libraries";
        TARGET_QUERY_EXPRESSIONS: (3, 12), "targets/expression-releases", "`$<TARGET_EXISTS>`, `$<IN_LIST>`, `$<GENEX_EVAL>` and their kind exist";
        LINK_OPTIONS: (3, 13), "targets/link-options", "Targets and directories have `LINK_OPTIONS` and `LINK_DIRECTORIES`, with commands for them";
        ROLE_PROPERTY: (3, 14), "targets/global-properties", "`CMAKE_ROLE` is set";
        INTERFACE_DEPENDENCIES_PROPERTY: (3, 14), "targets/interface-properties", "An interface library has `MANUALLY_ADDED_DEPENDENCIES`";
        INTERFACE_HEADER_PROPERTIES: (3, 15), "targets/interface-properties", "An interface library may have `PUBLIC_HEADER`, `PRIVATE_HEADER` and `EXPORT_PROPERTIES`";
        ALIAS_OF_UNKNOWN_LIBRARY: (3, 15), "targets/alias-of-import", "An imported library of unknown type may have an alias";
        FILTER_EXPRESSIONS: (3, 15), "targets/expression-releases", "`$<FILTER>`, `$<REMOVE_DUPLICATES>` and `$<COMPILE_LANG_AND_ID>` exist";
        UNKNOWN_LIBRARY_REQUIREMENTS: (3, 16), "targets/commands-on-imports", "The `target_*` commands take an imported library of unknown type";
        PRECOMPILE_HEADERS: (3, 16), "targets/precompile-headers", "`target_precompile_headers` exists";
        SOURCE_LANGUAGE_PROPERTY: (3, 16), "targets/source-properties", "A source file's `LANGUAGE` is always set";
        ALIAS_OF_LOCAL_IMPORT: (3, 18), "targets/alias-of-import", "Any imported target may have an alias, and `ALIAS_GLOBAL` tells its scope";
        SOURCE_PROPERTY_DIRECTORIES: (3, 18), "targets/source-directories", "The source property commands take `DIRECTORY` and `TARGET_DIRECTORY`";
        LINK_LANGUAGE_EXPRESSIONS: (3, 18), "targets/link-expression-releases", "`$<LINK_LANGUAGE>`, `$<HOST_LINK>` and their kind exist";
        INTERFACES_TAKE_ANY_PROPERTY: (3, 19), "targets/interface-properties", "An interface library may have any property, and sources";
        IMPORTS_TAKE_FEWER_DEFAULTS: (3, 19), "targets/initial-properties", "An imported target takes no compile settings from variables";
        SOURCE_NAMES_ARE_TIDIED: (3, 19), "targets/source-properties", "`./a.c` and `a.c` are one source file";
        INCLUDE_AFTER: (3, 20), "targets/include-directories", "`target_include_directories` takes `AFTER`, and `target_sources` a custom target";
        GENERATED_IS_BOOLEAN: (3, 20), "targets/source-properties", "A source file's `GENERATED` reads as `1` or `0`";
        IMPORTED_TARGETS_PROPERTY: (3, 21), "targets/directory-lists", "The directory property `IMPORTED_TARGETS` lists imported targets";
        FILE_SETS: (3, 23), "targets/file-sets", "`target_sources` takes `FILE_SET`";
        PROPERTY_DOCS_ARE_OPTIONAL: (3, 23), "targets/define-property", "`define_property` needs no documentation, and takes `INITIALIZE_FROM_VARIABLE`";
        LINK_INTERFACE_IS_ENTRIES: (3, 23), "targets/append", "Whatever is appended to `INTERFACE_LINK_LIBRARIES` is a new element";
        LINK_ITEMS_ARE_REJOINED: (3, 23), "targets/link-libraries", "`target_link_libraries` rejoins a generator expression that a `;` divided";
        LINK_FEATURES: (3, 24), "targets/expression-releases", "`$<LINK_LIBRARY>`, `$<LINK_GROUP>`, `$<PATH>` and `INTERFACE_LINK_LIBRARIES_DIRECT` exist";
        SYSTEM_PROPERTY: (3, 25), "targets/initial-properties", "`SYSTEM` says whether a target's include directories are system ones";
        MODULE_SET_PROPERTIES: (3, 25), "targets/read-only", "`CXX_MODULE_SETS` is read-only";
        LOCAL_INTERFACE_EXPRESSION: (3, 26), "targets/expression-releases", "`$<BUILD_LOCAL_INTERFACE>` exists";
        STANDARD_BEFORE_OPTIONS: (3, 26), "targets/usage-standard-order", "The flag for the language standard comes before the compile options";
        LIST_EXPRESSIONS: (3, 27), "targets/expression-releases", "`$<LIST>` and `$<COMPILE_ONLY>` exist";
        CONFIG_MATCHES_SELECTED: (3, 26), "targets/usage-configurations", "`$<CONFIG>` matches the configuration that an imported target supplies";
        PREPROCESSING_EVALUATED_ONCE: (3, 26), "targets/usage-problems", "`try_compile` reports a bad include directory or definition once less";
        FILE_API_COMMAND: (3, 27), "targets/build-commands", "`cmake_file_api` exists";
        MODULE_SETS: (3, 28), "targets/file-sets", "A file set may hold C++ modules";
        STUB_LIBRARIES: (3, 28), "targets/location", "On any platform `IMPORTED_IMPLIB` may stand in for a shared library";
        TEST_PROPERTY_DIRECTORIES: (3, 28), "targets/tests", "The test property commands take `DIRECTORY`";
        WHOLE_ARCHIVE_ONCE: (3, 30), "targets/usage-link-order", "A library that is linked whole is not repeated";
        QUOTE_EXPRESSION: (3, 30), "targets/expression-releases", "`$<QUOTE>` and `$<C_COMPILER_FRONTEND_VARIANT>` exist";
        INSTRUMENTATION_COMMAND: (4, 0), "targets/build-commands", "`cmake_instrumentation` exists";
        TRIAL_FOLLOWS_LINKS_AGAIN: (4, 1), "targets/usage-problem-in-libraries", "`try_compile` reports a bad expression among the libraries once more";
        SYMBOLIC_LIBRARIES: (4, 2), "targets/symbolic", "An interface library may be `SYMBOLIC`";
        LINKER_EXPRESSIONS: (4, 2), "targets/link-expression-releases", "`$<C_COMPILER_LINKER_ID>` and its kind exist";
        FILE_SET_PROPERTIES: (4, 3), "targets/file-set-properties", "File sets have properties";
        STRING_EXPRESSIONS: (4, 3), "targets/expression-releases", "`$<STRING>`, `$<STRLESS>` and their kind exist";
        SOURCE_SETS: (4, 4), "targets/file-sets", "A file set may hold sources";
        DISCOVER_TESTS: (4, 4), "targets/build-commands", "`discover_tests` exists";
        ALIASES_MAY_BE_CHANGED: (4, 5), "targets/alias", "Commands that change a target take its alias";
        CUSTOM_RULES: (4, 5), "targets/build-commands", "`add_custom_rule` exists";
    }
    policies {
        LINK_SIGNATURES_DO_NOT_MIX: 23, "targets/link-libraries-errors", "`target_link_libraries` is used with keywords or without, for each target";
        NO_LOCATION_OF_BUILT_TARGET: 26, "targets/old-policies", "`LOCATION` of a target that the project builds is an error";
        TARGET_NAMES_ARE_CHECKED: 37, "targets/names", "Reserved and odd target names are an error";
        MISSING_TARGET_HAS_NO_PROPERTY: 45, "targets/old-policies", "`get_target_property` of a missing target is an error";
        ABSOLUTE_TARGET_SOURCES: 76, "targets/sources", "`target_sources` makes relative paths absolute";
        LINK_FROM_ANY_DIRECTORY: 79, "targets/link-from-another-directory", "`target_link_libraries` takes a target of another directory";
        EXPORT_PACKAGE_IS_OPT_IN: 90, "targets/export-package", "`export(PACKAGE)` needs `CMAKE_EXPORT_PACKAGE_REGISTRY`";
        LINK_PROPERTIES_ARE_TRANSITIVE: 99, "targets/usage-private-link-options", "Link options and directories pass through `$<LINK_ONLY>`";
        ALIAS_NAMES_ARE_UNIQUE: 107, "targets/alias", "An alias may not take the name of another target";
        LOCATION_IS_REQUIRED: 111, "targets/missing-location", "An imported target without a location is an error";
        LINKER_DECIDES_REPEATS: 156, "targets/usage-link-order", "Libraries are repeated only for linkers that need it";
        MORE_READ_ONLY_PROPERTIES: 160, "targets/read-only", "`IMPORTED`, `LOCATION`, `SOURCE_DIR` and their kind are read-only";
        FIRST_STATIC_LIBRARY_STAYS: 179, "targets/usage-link-order", "Of a static library that need not be repeated, the first mention stays";
        CONFIG_IGNORES_UNSELECTED: 199, "targets/usage-configurations", "`$<CONFIG>` does not match a mapped configuration that was not selected";
        CONFIGURATIONS_ARE_LISTED: 200, "targets/location", "`IMPORTED_CONFIGURATIONS` decides which configurations a target has";
        NO_MACROS_PROPERTY: 217, "targets/directory-lists", "The directory property `MACROS` is not kept";
    }
}

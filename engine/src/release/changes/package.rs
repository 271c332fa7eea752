table! {
    changes {
        PACKAGE_SORTING: (3, 7), "find_package/layout/sort-order", "`CMAKE_FIND_PACKAGE_SORT_ORDER` and `_DIRECTION` order the matches of `<name>*`";
        PACKAGE_LIB32: (3, 7), "find_package/layout/library-directories", "`find_package` searches `lib32`";
        NESTED_UNIX_LAYOUTS: (3, 7), "find_package/layout/table", "`find_package` searches the Unix layouts below `<prefix>/<name>*`";
        REPORT_MOVES_REPEATS: (3, 7), "find_package/versions/reporting-reorders-repeats", "Reporting a missing package moves repeats to the end of `<Pkg>_CONSIDERED_CONFIGS`";
        SPELLINGS_REMEMBERED: (3, 7), "find_package/prefixes/two-spellings-under-a-root", "On Windows, until 4.0, missing directories that differ only in letter case count as one";
        PACKAGE_LIBX32: (3, 9), "find_package/layout/library-directories", "`find_package` searches `libx32`";
        CONFIG_MODE_STATUS_LINE: (3, 9), "find_package/required/missing-package-messages", "Pure Config mode reports a package without any config file in a status line, not a warning";
        RESOLVE_SYMLINKS: (3, 14), "find_package/dir/resolve-symlinks", "`CMAKE_FIND_PACKAGE_RESOLVE_SYMLINKS` gives a config file's real path";
        PREFER_CONFIG: (3, 15), "find_package/modes/prefer-config", "`CMAKE_FIND_PACKAGE_PREFER_CONFIG` tries Config mode first";
        BROKEN_MODULE_FALLS_BACK: (3, 15), "find_package/interface/broken-file", "Config mode follows a find module that cannot be parsed";
        REPORT_SWAPS_REPEATS: (3, 15), "find_package/versions/reporting-reorders-repeats", "The repeats at the end of `<Pkg>_CONSIDERED_CONFIGS` lose their order, and on Windows some become empty";
        VERSION_RANGES: (3, 19), "find_package/versions/request-syntax", "`find_package` takes version ranges, and refuses stray dots in a version";
        REQUIRE_PACKAGE_VARIABLE: (3, 22), "find_package/required/require-variable", "`CMAKE_REQUIRE_FIND_PACKAGE_<Pkg>` makes a call `REQUIRED`";
        PACKAGE_GLOBAL: (3, 24), "find_package/arguments/newer-keywords-as-components", "`find_package` has `GLOBAL` and `CMAKE_FIND_PACKAGE_TARGETS_GLOBAL`";
        BYPASS_PROVIDER: (3, 24), "find_package/arguments/newer-keywords-as-components", "`find_package` has `BYPASS_PROVIDER`";
        PACKAGE_REDIRECTS: (3, 24), "find_package/redirects/beats-everything", "A config file in `CMAKE_FIND_PACKAGE_REDIRECTS_DIR` wins in every mode";
        LATE_COMPONENT_VARIABLES: (3, 24), "find_package/interface/component-variables-outlive-the-call", "A disabled or malformed call leaves no `<Pkg>_FIND_REQUIRED_<c>` behind";
        NAME_CMAKE_NAME_LAYOUT: (3, 25), "find_package/layout/table", "`find_package` searches `<prefix>/<name>*/cmake/<name>*`";
        PACKAGE_NESTING_LIMIT: (3, 27), "find_package/interface/endless-nesting", "`find_package` calls nest at most half as deep as other calls";
        PACKAGE_PREFIX_DIR_RESTORED: (3, 30), "find_package/interface/package-prefix-dir", "`find_package` restores `PACKAGE_PREFIX_DIR`";
        COMPONENT_VARIABLES_SET_ONCE: (4, 0), "find_package/interface/component-variables-outlive-the-call", "A component listed twice leaves no `<Pkg>_FIND_REQUIRED_<c>` behind, and forwarded ones are set anew";
        PACKAGE_DIR_NEVER_IGNORED: (4, 0), "find_package/dir/ignored", "`CMAKE_IGNORE_PATH` does not apply to `<Pkg>_DIR`";
        CONFIG_PATH_NORMALISED: (4, 0), "find_package/dir/spellings", "`<Pkg>_CONFIG` has `.` and `..` folded";
        PACKAGE_DIRECTORY_MATCHES_ONCE: (4, 0), "find_package/layout/sorting-across-names", "A directory that matches two of `NAMES` is tried once";
        FRAMEWORK_VERSIONS_SORTED: (4, 0), "find_package/apple/sorted-versions", "The sort variables order a framework's `Versions`";
        CONFIG_PATH_RESOLVED_FIRST: (4, 1), "find_package/dir/resolve-symlinks", "A config file's path is folded or resolved before its version file is looked for";
        UNKNOWN_SORT_DIRECTION_ASCENDS: (4, 1), "find_package/layout/sort-order", "A sort direction other than `ASC` and `DEC` ascends";
        NEWEST_PACKAGE_FIRST: (4, 2), "find_package/layout/sort-order", "Matches of `<name>*` are tried in descending natural order by default";
        UNWIND_INCLUDE: (4, 2), "find_package/arguments/newer-keywords-as-components", "`find_package` has `UNWIND_INCLUDE`";

        CPS_EXPERIMENT: (4, 0), "cps/search/experimental-gate", "`find_package` reads `.cps` files behind `CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES`";
        CPS_WRONG_KEY_WARNS: (4, 1), "cps/search/experimental-gate", "A wrong key in `CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES` is a warning";
        CPS_LICENSES: (4, 1), "cps/targets/licenses", "A CPS component's license becomes `SPDX_LICENSE`";
        CPS_DEFAULT_LICENSE: (4, 2), "cps/targets/licenses", "A CPS component inherits its package's license";
        CPS_SYMBOLIC: (4, 2), "cps/targets/types", "Symbolic CPS components become targets";
        CPS_CONFIGURATION_EXPRESSIONS: (4, 2), "cps/targets/configurations", "A CPS configuration's usage requirements become `$<CONFIG>` expressions, and only configurations that exist are listed";
        CPS: (4, 3), "cps/search/before-script", "`find_package` reads `.cps` files, of `cps_version` 0.13 and 0.14";
        CPS_GLOBAL: (4, 3), "cps/targets/global", "`GLOBAL` applies to the targets of a `.cps` file";
        CPS_MORE_DEPENDENCIES: (4, 3), "cps/targets/usage-requirements", "CPS `compile_requires`, `dyld_requires` and `link_libraries` are imported";
        CPS_MODULES_FROM_ROOT: (4, 4), "cps/targets/cpp-modules", "The base directory of a CPS component's C++ modules is the root of the file system";
        CPS_0_15: (4, 5), "cps/files/schema-version", "`cps_version` 0.15 is read";
        CPS_EXECUTABLES: (4, 5), "cps/targets/types", "Executable CPS components become targets";
        CPS_FLAGS: (4, 5), "cps/targets/usage-requirements", "CPS `compile_flags` and `link_flags` are imported";
        CPS_FILE_SETS: (4, 5), "cps/targets/header-sets", "CPS file sets become header sets";
    }
    policies {
        PACKAGE_ROOT_VARIABLES: 74, "find_package/roots/policy", "`find_package` searches `<Pkg>_ROOT`";
        FIND_QT_REMOVED: 84, "find_package/modes/removed-modules", "`FindQt` is hidden from `find_package`";
        UPPER_CASE_PACKAGE_ROOT: 144, "find_package/roots/upper-case-policy", "`find_package` searches `<PKG>_ROOT`";
        FIND_DART_REMOVED: 145, "find_package/modes/removed-modules", "`FindDart` is removed";
        FIND_CUDA_REMOVED: 146, "find_package/modes/removed-modules", "`FindCUDA` is removed";
        FIND_PYTHON_INTERP_REMOVED: 148, "find_package/modes/removed-modules", "`FindPythonInterp` and `FindPythonLibs` are removed";
        FIND_BOOST_REMOVED: 167, "find_package/modes/removed-modules", "`FindBoost` is removed";
        FIND_GCCXML_REMOVED: 188, "find_package/modes/removed-modules", "`FindGCCXML` is removed";
        FIND_CABLE_REMOVED: 191, "find_package/modes/removed-modules", "`FindCABLE` is removed";
    }
}

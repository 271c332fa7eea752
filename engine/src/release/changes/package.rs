table! {
    changes {
        /// `CMAKE_FIND_PACKAGE_SORT_ORDER` and `_DIRECTION` order the matches of `<name>*`
        PACKAGE_SORTING: (3, 7), "find_package/layout/sort-order";
        /// `find_package` searches `lib32`
        PACKAGE_LIB32: (3, 7), "find_package/layout/library-directories";
        /// `find_package` searches the Unix layouts below `<prefix>/<name>*`
        NESTED_UNIX_LAYOUTS: (3, 7), "find_package/layout/table";
        /// Reporting a missing package moves repeats to the end of `<Pkg>_CONSIDERED_CONFIGS`
        REPORT_MOVES_REPEATS: (3, 7), "find_package/versions/reporting-reorders-repeats";
        /// On Windows, until 4.0, missing directories that differ only in letter case count as one
        SPELLINGS_REMEMBERED: (3, 7), "find_package/prefixes/two-spellings-under-a-root";
        /// `find_package` searches `libx32`
        PACKAGE_LIBX32: (3, 9), "find_package/layout/library-directories";
        /// Pure Config mode reports a package without any config file in a status line, not a warning
        CONFIG_MODE_STATUS_LINE: (3, 9), "find_package/required/missing-package-messages";
        /// `CMAKE_FIND_PACKAGE_RESOLVE_SYMLINKS` gives a config file's real path
        RESOLVE_SYMLINKS: (3, 14), "find_package/dir/resolve-symlinks";
        /// `CMAKE_FIND_PACKAGE_PREFER_CONFIG` tries Config mode first
        PREFER_CONFIG: (3, 15), "find_package/modes/prefer-config";
        /// Config mode follows a find module that cannot be parsed
        BROKEN_MODULE_FALLS_BACK: (3, 15), "find_package/interface/broken-file";
        /// The repeats at the end of `<Pkg>_CONSIDERED_CONFIGS` lose their order, and on Windows some become empty
        REPORT_SWAPS_REPEATS: (3, 15), "find_package/versions/reporting-reorders-repeats";
        /// `find_package` takes version ranges, and refuses stray dots in a version
        VERSION_RANGES: (3, 19), "find_package/versions/request-syntax";
        /// `CMAKE_REQUIRE_FIND_PACKAGE_<Pkg>` makes a call `REQUIRED`
        REQUIRE_PACKAGE_VARIABLE: (3, 22), "find_package/required/require-variable";
        /// `find_package` has `GLOBAL` and `CMAKE_FIND_PACKAGE_TARGETS_GLOBAL`
        PACKAGE_GLOBAL: (3, 24), "find_package/arguments/newer-keywords-as-components";
        /// `find_package` has `BYPASS_PROVIDER`
        BYPASS_PROVIDER: (3, 24), "find_package/arguments/newer-keywords-as-components";
        /// A config file in `CMAKE_FIND_PACKAGE_REDIRECTS_DIR` wins in every mode
        PACKAGE_REDIRECTS: (3, 24), "find_package/redirects/beats-everything";
        /// A disabled or malformed call leaves no `<Pkg>_FIND_REQUIRED_<c>` behind
        LATE_COMPONENT_VARIABLES: (3, 24), "find_package/interface/component-variables-outlive-the-call";
        /// `find_package` searches `<prefix>/<name>*/cmake/<name>*`
        NAME_CMAKE_NAME_LAYOUT: (3, 25), "find_package/layout/table";
        /// `find_package` calls nest at most half as deep as other calls
        PACKAGE_NESTING_LIMIT: (3, 27), "find_package/interface/endless-nesting";
        /// `find_package` restores `PACKAGE_PREFIX_DIR`
        PACKAGE_PREFIX_DIR_RESTORED: (3, 30), "find_package/interface/package-prefix-dir";
        /// A component listed twice leaves no `<Pkg>_FIND_REQUIRED_<c>` behind, and forwarded ones are set anew
        COMPONENT_VARIABLES_SET_ONCE: (4, 0), "find_package/interface/component-variables-outlive-the-call";
        /// `CMAKE_IGNORE_PATH` does not apply to `<Pkg>_DIR`
        PACKAGE_DIR_NEVER_IGNORED: (4, 0), "find_package/dir/ignored";
        /// `<Pkg>_CONFIG` has `.` and `..` folded
        CONFIG_PATH_NORMALISED: (4, 0), "find_package/dir/spellings";
        /// A directory that matches two of `NAMES` is tried once
        PACKAGE_DIRECTORY_MATCHES_ONCE: (4, 0), "find_package/layout/sorting-across-names";
        /// The sort variables order a framework's `Versions`
        FRAMEWORK_VERSIONS_SORTED: (4, 0), "find_package/apple/sorted-versions";
        /// A config file's path is folded or resolved before its version file is looked for
        CONFIG_PATH_RESOLVED_FIRST: (4, 0, 5)(4, 1, 3), "find_package/dir/resolve-symlinks";
        /// A sort direction other than `ASC` and `DEC` ascends
        UNKNOWN_SORT_DIRECTION_ASCENDS: (4, 1), "find_package/layout/sort-order";
        /// Matches of `<name>*` are tried in descending natural order by default
        NEWEST_PACKAGE_FIRST: (4, 2), "find_package/layout/sort-order";
        /// `find_package` has `UNWIND_INCLUDE`
        UNWIND_INCLUDE: (4, 2), "find_package/arguments/newer-keywords-as-components";

        /// `find_package` reads `.cps` files behind `CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES`
        CPS_EXPERIMENT: (4, 0), "cps/search/experimental-gate";
        /// A wrong key in `CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES` is a warning
        CPS_WRONG_KEY_WARNS: (4, 1), "cps/search/experimental-gate";
        /// A later `find_package` imports the CPS appendices that an earlier call did not need
        CPS_LATE_APPENDICES: (4, 1), "cps/targets/package-license-is-no-string";
        /// A CPS component's license becomes `SPDX_LICENSE`
        CPS_LICENSES: (4, 1), "cps/targets/licenses";
        /// A CPS component inherits its package's license
        CPS_DEFAULT_LICENSE: (4, 2), "cps/targets/licenses";
        /// A CPS location or license that is not a string is ignored with a warning, and no longer read as text
        CPS_STRINGS_ARE_CHECKED: (4, 2), "cps/targets/number-for-a-string";
        /// A CPS component's `configurations` that are no object are ignored with a warning
        CPS_OBJECTS_ARE_CHECKED: (4, 5), "regressions/cps-component-that-is-no-object";
        /// Symbolic CPS components become targets
        CPS_SYMBOLIC: (4, 2), "cps/targets/types";
        /// A CPS configuration's usage requirements become `$<CONFIG>` expressions, and only configurations that
        /// exist are listed
        CPS_CONFIGURATION_EXPRESSIONS: (4, 2), "cps/targets/configurations";
        /// `find_package` reads `.cps` files, of `cps_version` 0.13 and 0.14
        CPS: (4, 3), "cps/search/before-script";
        /// `GLOBAL` applies to the targets of a `.cps` file
        CPS_GLOBAL: (4, 3), "cps/targets/global";
        /// CPS `compile_requires`, `dyld_requires` and `link_libraries` are imported
        CPS_MORE_DEPENDENCIES: (4, 3), "cps/targets/usage-requirements";
        /// The base directory of a CPS component's C++ modules is the root of the file system
        CPS_MODULES_FROM_ROOT: (4, 4, 1), "cps/targets/cpp-modules";
        /// `cps_version` 0.15 is read
        CPS_0_15: (4, 5), "cps/files/schema-version";
        /// Executable CPS components become targets
        CPS_EXECUTABLES: (4, 5), "cps/targets/types";
        /// CPS `compile_flags` and `link_flags` are imported
        CPS_FLAGS: (4, 5), "cps/targets/usage-requirements";
        /// CPS file sets become header sets
        CPS_FILE_SETS: (4, 5), "cps/targets/header-sets";
    }
    policies {
        /// `find_package` searches `<Pkg>_ROOT`
        PACKAGE_ROOT_VARIABLES: 74, "find_package/roots/policy";
        /// `FindQt` is hidden from `find_package`
        FIND_QT_REMOVED: 84, "find_package/modes/removed-modules";
        /// `find_package` searches `<PKG>_ROOT`
        UPPER_CASE_PACKAGE_ROOT: 144, "find_package/roots/upper-case-policy";
        /// `FindDart` is removed
        FIND_DART_REMOVED: 145, "find_package/modes/removed-modules";
        /// `FindCUDA` is removed
        FIND_CUDA_REMOVED: 146, "find_package/modes/removed-modules";
        /// `FindPythonInterp` and `FindPythonLibs` are removed
        FIND_PYTHON_INTERP_REMOVED: 148, "find_package/modes/removed-modules";
        /// `FindBoost` is removed
        FIND_BOOST_REMOVED: 167, "find_package/modes/removed-modules";
        /// `FindGCCXML` is removed
        FIND_GCCXML_REMOVED: 188, "find_package/modes/removed-modules";
        /// `FindCABLE` is removed
        FIND_CABLE_REMOVED: 191, "find_package/modes/removed-modules";
    }
}

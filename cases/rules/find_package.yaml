# Modes
find_package.module-first: The basic signature looks for Find<Pkg>.cmake before it looks for a config file.
find_package.module-path: Find modules come from the entries of CMAKE_MODULE_PATH in order, then from CMake's own.
find_package.fallback-to-config: With no find module, the basic signature goes on in Config mode.
find_package.module-is-responsible: A find module alone decides the result, checks the version and honours REQUIRED and QUIET.
find_package.module-keyword: MODULE allows Module mode only.
find_package.config-keyword: CONFIG and NO_MODULE allow Config mode only.
find_package.full-signature-is-config-only: Any option that the basic signature lacks also selects Config mode.
find_package.modes-exclusive: MODULE beside an option of Config mode is an error.
find_package.prefer-config: {says: "CMAKE_FIND_PACKAGE_PREFER_CONFIG tries Config mode first, and the find module if that fails.", releases: ">=3.15"}
find_package.warn-no-module: CMAKE_FIND_PACKAGE_WARN_NO_MODULE warns when Config mode is reached without having been asked for.
find_package.module-flag: <Pkg>_FIND_MODULE is true while a find module runs.
find_package.removed-modules: {says: "A policy hides each retired find module of CMake's own, and warns when unset.", releases: ">=3.14"}
find_package.builds-path: NO_CMAKE_BUILDS_PATH selects Config mode and does nothing else.

# Arguments
find_package.name-mandatory: The package name is the one mandatory argument.
find_package.unknown-argument: A word that belongs to no list and is not the first version is an error.
find_package.unknown-keyword: A release takes a keyword that it does not know for an ordinary word.
find_package.keywords-end-lists: A keyword ends the list before it.
find_package.registry-view-variable: {says: "REGISTRY_VIEW takes one of seven views, in either signature, and passes it on as <Pkg>_FIND_REGISTRY_VIEW.", releases: ">=3.24"}
find_package.names: NAMES replaces the package name in the names of files and directories; all names are tried in each place.
find_package.configs: CONFIGS replaces the names of the config file.
find_package.configs-validated: A name after CONFIGS has no directory and ends in .cmake.
find_package.policy-scope: A find module or config file gets a policy scope, unless NO_POLICY_SCOPE is given; a version file always does.
find_package.global: {says: "GLOBAL, or CMAKE_FIND_PACKAGE_TARGETS_GLOBAL, makes every target imported during the call global.", releases: ">=3.24"}

# Failure
find_package.not-found-message: A missing package is a warning, or only a status line when pure Config mode saw no config file.
find_package.quiet: QUIET silences the report of a missing package.
find_package.required: REQUIRED makes a missing package a fatal error.
find_package.disable: CMAKE_DISABLE_FIND_PACKAGE_<Pkg> skips the call, redirection included, and is an error with REQUIRED.
find_package.require: {says: "CMAKE_REQUIRE_FIND_PACKAGE_<Pkg> makes the call REQUIRED.", releases: ">=3.22"}
find_package.require-and-disable: {says: "Requiring and disabling one package by variable is an error.", releases: ">=3.22"}
find_package.find-required: {says: "CMAKE_FIND_REQUIRED makes REQUIRED the default.", releases: ">=4.1"}
find_package.find-required-not-nested: {says: "CMAKE_FIND_REQUIRED is empty inside a package's files.", releases: ">=4.1"}
find_package.optional: {says: "OPTIONAL overrides CMAKE_FIND_REQUIRED, may be followed by components, silences the warning and excludes REQUIRED.", releases: ">=4.1"}
find_package.require-beats-optional: {says: "CMAKE_REQUIRE_FIND_PACKAGE_<Pkg> overrides OPTIONAL.", releases: ">=4.1"}
find_package.broken-file: An error in a find module, config file or version file fails the configure.
find_package.nesting-limit: Calls may nest only so deep.
find_package.unwind: {says: "A failed call with UNWIND_INCLUDE returns from each include() up to the enclosing find_package.", releases: ">=4.2"}
find_package.unwind-context: {says: "UNWIND_INCLUDE is allowed only inside another find_package.", releases: ">=4.2"}
find_package.unwind-forbids: {says: "find_package and include are errors while unwinding.", releases: ">=4.2"}

# Components
find_package.components: Words after COMPONENTS are required components.
find_package.components-after-required: Components may follow REQUIRED directly.
find_package.optional-components: Words after OPTIONAL_COMPONENTS are components that may be missing.
find_package.component-listed-twice: A component that is both required and optional is an error.
find_package.config-rejects-itself: A config file that sets <Pkg>_FOUND false makes the package not found, and no other is tried.
find_package.verdict-cleared: A false <Pkg>_FOUND and <Pkg>_NOT_FOUND_MESSAGE are unset before the config file loads.

# Results
find_package.found-variable: Config mode sets <Pkg>_FOUND to 1 or 0.
find_package.config-variable: <Pkg>_CONFIG is the path of the config file, and unset when the package is not found.
find_package.considered: <Pkg>_CONSIDERED_CONFIGS and _VERSIONS list each config file met and its version.
find_package.dir-cache-entry: A search caches the config file's directory as the PATH entry <Pkg>_DIR.
find_package.dir-not-found: A failed search caches <Pkg>_DIR-NOTFOUND, and the next call searches again.
find_package.dir-reused: A <Pkg>_DIR that holds a suitable config file is used without a search.
find_package.dir-discarded: A <Pkg>_DIR without a suitable config file is ignored and replaced.
find_package.dir-spelling: <Pkg>_DIR may be relative to the current source directory, and may use backslashes.
find_package.dir-normal-variable: A search updates or removes a normal <Pkg>_DIR, as CMP0126 says.
find_package.resolve-symlinks: {says: "CMAKE_FIND_PACKAGE_RESOLVE_SYMLINKS replaces the config file's path by its real path.", releases: ">=3.14"}
find_package.found-lists: The global properties PACKAGES_FOUND and PACKAGES_NOT_FOUND hold each package's latest result.
find_package.summary-properties: Global properties record whether a call was quiet or required, and its version.

# What package files see
find_package.loads-in-caller-scope: A find module or config file runs in the variable scope of the call.
find_package.interface-variables: A package file sees CMAKE_FIND_PACKAGE_NAME and <Pkg>_FIND_REQUIRED, _QUIETLY and _COMPONENTS.
find_package.interface-version: A package file sees the requested version, its numbers, their count and EXACT.
find_package.interface-range: {says: "A package file sees a range, both its ends, and the lower end as the version.", releases: ">=3.19"}
find_package.interface-restored: The variables that describe the call get their earlier state back after it.
find_package.forwarding: A call inside the same package's find module inherits the version, EXACT and components that it omits.
find_package.package-prefix-dir: {says: "PACKAGE_PREFIX_DIR has its earlier value after the call.", releases: ">=3.29"}

# Versions
find_package.version-syntax: A requested version is numbers joined by dots.
find_package.range-syntax: {says: "A range is MIN...MAX, or MIN...<MAX to leave out its upper end.", releases: ">=3.19"}
find_package.range-not-empty: {says: "A range that holds no version is an error.", releases: ">=3.19"}
find_package.range-not-exact: {says: "A range with EXACT is an error.", releases: ">=3.19"}
find_package.range-lower-end: {says: "A version file that ignores ranges judges by the lower end alone.", releases: ">=3.19"}
find_package.version-compatible: With a version, a config file is accepted only if its version file claims compatibility.
find_package.first-viable: The first acceptable config file wins, even if a later one is newer.
find_package.exact: With EXACT, the version file must claim an exact match.
find_package.exact-without-version: EXACT without a version is ignored, with a warning.
find_package.no-version-file: A config file without a version file suits no requested version.
find_package.version-file-names: The version file of X.cmake is X-version.cmake or else XVersion.cmake, beside it.
find_package.version-file-inputs: A version file sees the package name and the requested version as PACKAGE_FIND_ variables.
find_package.version-file-range-inputs: {says: "A version file sees a range and both its ends.", releases: ">=3.19"}
find_package.version-file-outputs: A version file answers in PACKAGE_VERSION and its _EXACT, _COMPATIBLE and _UNSUITABLE.
find_package.version-file-scope: A version file runs in a scope of its own, so its variables do not outlive it.
find_package.unsuitable: PACKAGE_VERSION_UNSUITABLE rejects a package even when no version is requested.
find_package.version-results: <Pkg>_VERSION, its four numbers and their count are set before the config file loads.

# Directories under a prefix
find_package.config-file-names: A config file is named <Name>Config.cmake or else <name>-config.cmake, in lower case.
find_package.layout: Each prefix is searched in the Windows layouts, then the Unix ones, then the mixed ones, on every platform.
find_package.layout-name-cmake-name: {says: "<name>*/(cmake|CMake)/<name>* follows the other Windows layouts.", releases: ">=3.25"}
find_package.name-case-insensitive: <name> in a directory name matches in any letter case.
find_package.windows-case: {says: "On Windows every name matches in any letter case.", platforms: [windows]}
find_package.lib-arch: lib/<arch> is the first library directory when CMAKE_LIBRARY_ARCHITECTURE is set.
find_package.lib64: lib64 is searched for 8-byte pointers when FIND_LIBRARY_USE_LIB64_PATHS is on.
find_package.lib32: {says: "lib32 is searched for 4-byte pointers when FIND_LIBRARY_USE_LIB32_PATHS is on.", releases: ">=3.7"}
find_package.libx32: {says: "libx32 is searched for the x32 ABI when FIND_LIBRARY_USE_LIBX32_PATHS is on.", releases: ">=3.9"}
find_package.path-suffixes: Each directory is tried as it is and then with each of PATH_SUFFIXES.
find_package.sort-order: {says: "CMAKE_FIND_PACKAGE_SORT_ORDER sorts the matches of a wildcard by NAME or in NATURAL order.", releases: ">=3.7"}
find_package.sort-direction: {says: "CMAKE_FIND_PACKAGE_SORT_DIRECTION is ASC or DEC.", releases: ">=3.7"}
find_package.sort-defaults: {says: "By default matches are tried in descending natural order.", releases: ">=4.2"}
find_package.framework-layout: {says: "A framework holds config files under Resources, directly or in one of its Versions.", platforms: [macos]}
find_package.app-layout: {says: "An app bundle holds config files under Contents/Resources.", platforms: [macos]}
find_package.apple-preference: CMAKE_FIND_FRAMEWORK and CMAKE_FIND_APPBUNDLE put bundles first or last, alone or nowhere.
find_package.framework-versions-sorted: {says: "The sort variables also order a framework's Versions.", releases: ">=4.0", platforms: [macos]}
find_package.ignore-path: CMAKE_IGNORE_PATH and CMAKE_SYSTEM_IGNORE_PATH hide directories and prefixes.
find_package.ignore-prefix-path: {says: "CMAKE_IGNORE_PREFIX_PATH and CMAKE_SYSTEM_IGNORE_PREFIX_PATH hide prefixes.", releases: ">=3.23"}

# Prefixes
find_package.prefix-order: Prefixes come from package roots, CMake variables, CMake's environment variables, HINTS, PATH, the user registry, system variables, the system registry and PATHS, in that order.
find_package.prefix-once: A prefix that two steps name is searched once.
find_package.relative-prefixes: A relative prefix starts from the current source directory.
find_package.package-root: {says: "The variable <Pkg>_ROOT and then the environment's give the first prefixes.", releases: ">=3.12"}
find_package.package-root-policy: {says: "CMP0074 turns package roots on, and warns about a root that it ignores when unset.", releases: ">=3.12"}
find_package.upper-case-root: {says: "<PKG>_ROOT follows <Pkg>_ROOT, as a variable and in the environment.", releases: ">=3.27"}
find_package.upper-case-root-policy: {says: "CMP0144 turns upper-case roots on, and warns about one that it ignores when unset.", releases: ">=3.27"}
find_package.package-root-stack: {says: "A nested call searches the roots of the calls around it after its own.", releases: ">=3.12"}
find_package.cmake-variables: CMAKE_PREFIX_PATH, CMAKE_FRAMEWORK_PATH and CMAKE_APPBUNDLE_PATH give prefixes, in that order.
find_package.environment-variables: The environment's <Pkg>_DIR, CMAKE_PREFIX_PATH, CMAKE_FRAMEWORK_PATH and CMAKE_APPBUNDLE_PATH give prefixes, in that order.
find_package.hints: HINTS gives prefixes that come before PATH.
find_package.path-variable: Each entry of PATH is a prefix, or its parent is if it ends in /bin or /sbin.
find_package.system-variables: CMAKE_SYSTEM_PREFIX_PATH, _FRAMEWORK_PATH and _APPBUNDLE_PATH give prefixes, in that order.
find_package.install-prefix: {says: "NO_CMAKE_INSTALL_PREFIX, or CMAKE_FIND_USE_INSTALL_PREFIX off, leaves out the install prefix, but not the staging prefix.", releases: ">=3.24"}
find_package.paths: PATHS gives the last prefixes.
find_package.no-options: Each step but HINTS and PATHS has a NO_ option that skips it.
find_package.no-default-path: NO_DEFAULT_PATH skips all steps but HINTS and PATHS.
find_package.use-variables: {says: "A false CMAKE_FIND_USE_ variable skips its step.", releases: ">=3.16"}
find_package.re-rooting: Prefixes are tried under CMAKE_FIND_ROOT_PATH, then the sysroot, then as they are; those in the staging prefix stay.
find_package.root-mode: CMAKE_FIND_ROOT_PATH_MODE_PACKAGE keeps the re-rooted prefixes, the plain ones, or both.
find_package.root-options: The three root options override the mode for one call.
find_package.registry-queries: {says: "HINTS and PATHS may hold registry queries, read in the view that REGISTRY_VIEW names.", platforms: [windows]}

# Package registries
find_package.user-registry: The user package registry gives prefixes after PATH and before the system's.
find_package.registry-entry: An entry is filed under the package name, and names a prefix or a file directly in one.
find_package.registry-clean-up: Reading the user registry deletes entries whose full path is gone.
find_package.registry-files: {says: "An entry is the first line of a file in ~/.cmake/packages/<Pkg>.", platforms: [linux, macos]}
find_package.registry-values: {says: "An entry is a plain string value of Software/Kitware/CMake/Packages/<Pkg>.", platforms: [windows]}
find_package.registry-variables: A registry's CMAKE_FIND_USE_ variable, or else its older CMAKE_FIND_PACKAGE_NO_ variable, can skip it.
find_package.system-registry: {says: "The system package registry gives prefixes before PATHS, and is never cleaned.", platforms: [windows]}
find_package.system-registry-views: {says: "The system registry is read in both views, the target's first.", platforms: [windows]}

# Redirection and providers
find_package.redirects: {says: "A config file in CMAKE_FIND_PACKAGE_REDIRECTS_DIR wins in every mode.", releases: ">=3.24"}
find_package.redirects-directory: {says: "Each configure starts with an empty redirects directory in the build tree.", releases: ">=3.24"}
find_package.redirects-names: {says: "Each of NAMES may be redirected.", releases: ">=3.24"}
find_package.fetch-content-override: {says: "A package that FetchContent overrides is made available before it is looked for.", releases: ">=3.24"}
find_package.provider: {says: "A dependency provider is called first, with the call's arguments, and settles it by setting <Pkg>_FOUND.", releases: ">=3.24"}
find_package.provider-falls-through: {says: "When the provider leaves <Pkg>_FOUND false, the ordinary search runs.", releases: ">=3.24"}
find_package.bypass-provider: {says: "BYPASS_PROVIDER skips the provider.", releases: ">=3.24"}
find_package.provider-setting: {says: "One provider at a time is set, with its methods, from a top-level include of the first project().", releases: ">=3.24"}

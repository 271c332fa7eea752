# What find_file, find_path, find_library and find_program share.

# Arguments
search.short-signature: Without keywords, the word after the variable is the name and the rest are directories.
search.keywords-end-short-signature: NAMES, HINTS, PATHS, PATH_SUFFIXES, REQUIRED or OPTIONAL turns every leading word into a name.
search.flags-keep-short-signature: DOC, the NO_* flags and the root mode flags leave the short signature in force.
search.words-after-a-flag: Words between a flag and the next keyword are dropped, except after NO_CACHE, DOC, VALIDATOR and REGISTRY_VIEW.
search.unknown-keyword: A release takes a keyword that it does not know for one more name, directory or suffix.
search.too-few-arguments: A call with fewer than two arguments is an error.
search.repeated-keywords: A repeated NAMES, HINTS, PATHS or PATH_SUFFIXES adds to the earlier one.
search.names-order: Each name is tried in every directory before the next name is.
search.env-keyword: ENV and a variable's name stand for the directories which that environment variable lists.
search.doc: DOC gives the cache entry's help text; each command has a default.
search.no-system-path: NO_SYSTEM_PATH is an undocumented spelling of NO_DEFAULT_PATH.

# The seven steps
search.steps: Directories come from package roots, CMake variables, CMake environment variables, HINTS, system environment variables, platform variables and PATHS, in that order.
search.package-root: {says: 'Inside find_package, the <Package>_ROOT variable and then the environment variable of that name give the first prefixes.', releases: ">=3.12"}
search.package-root-policy: {says: Package roots are searched only when CMP0074 is NEW., releases: ">=3.12"}
search.package-root-upper-case: {says: 'With CMP0144 NEW, each <PACKAGE>_ROOT follows its case-preserving twin.', releases: ">=3.27"}
search.package-root-stack: {says: 'The roots of the innermost find_package come first, then those of each enclosing call, and none outlives its call.', releases: ">=3.12"}
search.package-root-spelling: {says: 'A package root variable is normalised until 4.0, and used as typed from then on.', releases: ">=3.12"}
search.cmake-variables: CMAKE_PREFIX_PATH comes before the command's own path variable, and that before the framework or bundle variable.
search.cmake-environment: The environment variables of the same names are searched in the same order, split at the host's path separator.
search.system-environment: INCLUDE or LIB is searched before PATH; programs are sought in PATH alone.
search.path-prefixes: {says: 'Until 3.28, each PATH entry without its last bin or sbin is also a prefix for files and libraries.', platforms: [windows]}
search.platform-variables: CMAKE_SYSTEM_PREFIX_PATH comes before the command's own system path variable, and that before the framework or bundle one.
search.install-prefix: The install and staging prefixes are among the system prefixes unless CMAKE_FIND_NO_INSTALL_PREFIX is on.
search.no-install-prefix: {says: NO_CMAKE_INSTALL_PREFIX skips the install and staging prefixes., releases: ">=3.24"}
search.use-install-prefix: {says: 'CMAKE_FIND_USE_INSTALL_PREFIX, once defined, decides about those prefixes whatever CMAKE_FIND_NO_INSTALL_PREFIX says.', releases: ">=3.24"}
search.no-default-path: NO_DEFAULT_PATH leaves only HINTS and PATHS.
search.no-flags: Each of the five default steps has a NO_* flag that skips it.
search.use-variables: {says: 'Each of the five default steps has a CMAKE_FIND_USE_* variable that skips it when defined and not true.', releases: ">=3.16"}
search.flag-beats-variable: {says: A NO_* flag wins over a CMAKE_FIND_USE_* variable that is on., releases: ">=3.16"}
search.duplicates: A directory that several sources give in the same way is searched once, at its first place.
search.architecture: CMAKE_LIBRARY_ARCHITECTURE names a subdirectory of a prefix's include and lib that is tried before them.
search.architecture-unknown: {says: An architecture with an unknown vendor is first tried without the vendor., releases: ">=3.26"}
search.architecture-prefix: {says: 'With a sysroot and CMAKE_PREFIX_LIBRARY_ARCHITECTURE, the architecture goes before the prefix.', releases: ">=3.17"}

# Suffixes and spellings
search.suffixes: Every directory is tried with each of PATH_SUFFIXES and then bare, before the next directory.
search.suffix-spelling: A suffix loses one slash at either end and is otherwise used as typed.
search.relative-directories: Relative directories start at the current source directory, or at the working directory when the environment gives them.
search.empty-entries: An empty argument means the current source directory; empty list entries are dropped, in the environment only since 4.0.
search.normalised-directories: Dots and repeated or trailing slashes leave a directory's name before it is searched.
search.parent-of-link: A .. after a symbolic link removes the link's name, except in the environment since 4.0, where the link is followed.
search.home: A leading ~ is the home directory, and ~name that user's; a home that is unknown leaves the rest relative.
search.backslashes: Backslashes in a directory are separators on every platform.
search.wildcard: In HINTS and PATHS, /* stands for each subdirectory.
search.links-kept: A result keeps the symbolic links through which it was reached.
search.drive-letters: {says: 'Directories may have drive letters and backslashes, and environment lists are split at semicolons.', platforms: [windows]}
search.letter-case: 'On a volume that ignores letter case names match in any; the case of the result depends on the command, host and release.'

# Ignoring
search.ignore-path: CMAKE_IGNORE_PATH and CMAKE_SYSTEM_IGNORE_PATH remove the directories that they list, from every step.
search.ignore-not-recursive: Ignoring a directory ignores nothing below it, even when it is a prefix.
search.ignore-spelling: An ignored entry may have extra slashes, but dots and relative paths match nothing.
search.ignore-prefix: {says: CMAKE_IGNORE_PREFIX_PATH and CMAKE_SYSTEM_IGNORE_PREFIX_PATH remove all that a listed prefix contributes., releases: ">=3.23"}
search.ignore-prefix-only: {says: A directory under an ignored prefix is still searched when something else names it., releases: ">=3.23"}

# Results
search.result-cached: The result is stored in a cache entry, and a later call or configure does not search again.
search.not-found: A failed search stores <VAR>-NOTFOUND, and is repeated by the next call.
search.already-set: A variable that holds anything but NOTFOUND or a value ending in -NOTFOUND stops the search, even an empty one.
search.untyped-entry: An entry given on the command line without a type gets the command's type and help.
search.entry-keeps-help: A typed entry that is searched for again keeps its help, and since 3.21 its type.
search.consistent-results: {says: 'With CMP0125 NEW, a normal variable wins over an untyped entry, and a preset path that exists is made absolute.', releases: ">=3.21"}
search.normal-variable-kept: {says: 'With CMP0126 NEW, a normal variable of the same name is updated where it used to be removed.', releases: ">=3.21"}
search.no-cache: {says: NO_CACHE stores the result in a normal variable alone., releases: ">=3.21"}
search.no-cache-preset: {says: NO_CACHE still honours a variable or cache entry that holds a result., releases: ">=3.21"}
search.required: {says: REQUIRED stops the configure when nothing is found., releases: ">=3.18"}
search.find-required: {says: CMAKE_FIND_REQUIRED makes every call required., releases: ">=4.1"}
search.optional: {says: 'OPTIONAL exempts a call from CMAKE_FIND_REQUIRED, and cannot be combined with REQUIRED.', releases: ">=4.1"}
search.validator: {says: 'VALIDATOR names a function that is given a variable and each candidate, and refuses one by setting the variable to false.', releases: ">=3.25"}
search.validator-scope: {says: 'The variable starts true, and whatever else the function sets for its caller is discarded.', releases: ">=3.25"}
search.validator-function: {says: A validator that is a macro or is undefined is an error., releases: ">=3.25"}
search.validator-cached: {says: A result that is already set is not validated., releases: ">=3.25"}
search.fresh-files: Files that the project creates or removes between two calls are seen.
search.debug-mode: {says: 'CMAKE_FIND_DEBUG_MODE prints where a search looked, in no promised form.', releases: ">=3.17"}
search.unreadable: {says: A file that the user may not read counts as missing., platforms: [linux, macos]}

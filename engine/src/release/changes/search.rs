//! `find_file`, `find_path`, `find_library`, `find_program` and what they share with `find_package`.

table! {
    changes {
        LIB32_DIRECTORIES: (3, 7), "find_library/pointer-size-directories", "`FIND_LIBRARY_USE_LIB32_PATHS` adds `lib32` directories";
        SCANNED_HEADER_BASE: (3, 7), "framework/scanned-header", "`find_path` leaves the name's own directories out of a framework's `Headers`";
        LINKED_LIB_DIRECTORIES: (3, 8), "find_library/lib64-linked", "A `lib64` that is `lib` through a link is skipped";
        LIBX32_DIRECTORIES: (3, 9), "find_library/pointer-size-directories", "`FIND_LIBRARY_USE_LIBX32_PATHS` adds `libx32` directories";
        CUSTOM_LIB_SUFFIX: (3, 9), "find_library/custom-lib-suffix", "`CMAKE_FIND_LIBRARY_CUSTOM_LIB_SUFFIX` adds `lib<suffix>` directories";
        SPLIT_SYSROOTS: (3, 9), "root-path/order", "`CMAKE_SYSROOT_COMPILE` and `CMAKE_SYSROOT_LINK` are roots";
        PACKAGE_ROOT_FLAG: (3, 9), "search/words-after-a-flag", "`NO_PACKAGE_ROOT_PATH` is a keyword";
        HOST_ROOT_CONTAINS_ALL: (3, 11), "root-path/host-root", "The root `/` no longer doubles the slash that a result starts with";
        PROGRAMS_NOT_IN_WORKING_DIRECTORY: (3, 13), "find_program/working-directory", "`find_program` tries only names with a slash in the working directory, and may answer with a relative path";
        PROGRAM_PATHS_COLLAPSED: (3, 14), "find_program/normalised-result", "`find_program` folds `.` and `..` before it tries a path";
        PROGRAM_PATHS_MAY_CLIMB: (3, 15), "find_program/working-directory", "A program's name keeps a leading `..`";
        FIND_USE_VARIABLES: (3, 16), "search/use-variables", "The `CMAKE_FIND_USE_*` variables switch search steps off";
        ARCHITECTURE_BEFORE_PREFIX: (3, 17), "search/architecture-before-prefix", "`CMAKE_PREFIX_LIBRARY_ARCHITECTURE` puts the architecture before the prefix";
        REQUIRED_KEYWORD: (3, 18), "search/required", "`find_file`, `find_path`, `find_library` and `find_program` take `REQUIRED`";
        LIBRARIES_MUST_EXIST: (3, 18), "find_library/dangling-link", "`find_library` passes over dangling links";
        NO_CACHE: (3, 21), "search/no-cache", "`find_file`, `find_path`, `find_library` and `find_program` take `NO_CACHE`";
        RESULT_KEEPS_TYPE: (3, 21), "search/typed-entry-searched-again", "A cache entry that is searched for again keeps its type, and an untyped one gets new help";
        DEFAULT_LIBRARY_AFFIXES: (3, 22), "find_library/unset-affixes-were-an-error", "`find_library` has defaults for unset prefixes and suffixes";
        IGNORE_PREFIX_PATH: (3, 23), "search/ignore-prefix", "`CMAKE_IGNORE_PREFIX_PATH` and `CMAKE_SYSTEM_IGNORE_PREFIX_PATH` hide whole prefixes";
        ROOT_CONTAINS_ITSELF: (3, 23), "root-path/already-inside", "A root or the staging prefix itself is not re-rooted";
        NO_INSTALL_PREFIX: (3, 24), "search/install-prefix", "`NO_CMAKE_INSTALL_PREFIX` and `CMAKE_FIND_USE_INSTALL_PREFIX` control the install and staging prefixes";
        REGISTRY_VIEW: (3, 24), "registry/newer-spellings", "Registry queries have a fuller syntax and `REGISTRY_VIEW`, and drop their directory outside Windows";
        VALIDATOR: (3, 25), "search/validator", "`find_file`, `find_path`, `find_library` and `find_program` take a `VALIDATOR`";
        ARCHITECTURE_WITHOUT_VENDOR: (3, 26), "search/architecture-unknown-vendor", "An architecture with `-unknown-` in it is first tried without";
        NO_PREFIXES_FROM_PATH: (3, 28), "search/prefixes-from-path", "Windows no longer derives prefixes from `PATH` for headers and libraries";
        XCFRAMEWORKS: (3, 28), "framework/xcframework", "`find_library` finds `.xcframework` directories";
        NORMALISED_ON_DISK: (4, 0), "search/parent-of-a-link", "Environment entries, libraries and programs are normalised by looking at links and letter case; other directories by their text alone";
        SLASH_RUNS_FOLDED: (4, 0), "search/runs-of-slashes", "A run of three or more slashes in a path becomes one, where it used to be halved";
        UNLISTED_INSTALL_PREFIX: (4, 0), "search/install-prefix-no-longer-listed", "Skipping an install prefix that is not among the system prefixes no longer drops the last of them";
        EMPTY_SYSROOT_IS_NO_ROOT: (4, 0), "root-path/empty-sysroot", "An empty sysroot is not a root";
        FIND_REQUIRED: (4, 1), "search/find-required", "`CMAKE_FIND_REQUIRED` makes every find command required, unless it is `OPTIONAL`";
        ROOTS_THROUGH_LINKS: (4, 3), "root-path/inside-through-links", "Real paths decide whether a directory is already inside a root";
    }
    policies {
        PROGRAMS_ARE_EXECUTABLE: 109, "find_program/must-be-executable", "`find_program` asks for permission to execute, not to read";
        CONSISTENT_RESULTS: 125, "search/variable-and-entry", "A normal variable wins over an untyped cache entry, and a preset result is made absolute";
        REGISTRY_VIEW_DEFAULTS: 134, "registry/default-view", "The default registry view is `TARGET`, or `BOTH` for programs";
    }
}

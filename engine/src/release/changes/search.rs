//! `find_file`, `find_path`, `find_library`, `find_program` and what they share with `find_package`.

table! {
    changes {
        /// `FIND_LIBRARY_USE_LIB32_PATHS` adds `lib32` directories
        LIB32_DIRECTORIES: (3, 7), "find_library/pointer-size-directories";
        /// `find_path` leaves the name's own directories out of a framework's `Headers`
        SCANNED_HEADER_BASE: (3, 7), "framework/scanned-header";
        /// A `lib64` that is `lib` through a link is skipped
        LINKED_LIB_DIRECTORIES: (3, 8), "find_library/lib64-linked";
        /// `FIND_LIBRARY_USE_LIBX32_PATHS` adds `libx32` directories
        LIBX32_DIRECTORIES: (3, 9), "find_library/pointer-size-directories";
        /// `CMAKE_FIND_LIBRARY_CUSTOM_LIB_SUFFIX` adds `lib<suffix>` directories
        CUSTOM_LIB_SUFFIX: (3, 9), "find_library/custom-lib-suffix";
        /// `CMAKE_SYSROOT_COMPILE` and `CMAKE_SYSROOT_LINK` are roots
        SPLIT_SYSROOTS: (3, 9), "root-path/order";
        /// `NO_PACKAGE_ROOT_PATH` is a keyword
        PACKAGE_ROOT_FLAG: (3, 9), "search/words-after-a-flag";
        /// The root `/` no longer doubles the slash that a result starts with
        HOST_ROOT_CONTAINS_ALL: (3, 11), "root-path/host-root";
        /// `find_program` tries only names with a slash in the working directory, and may answer with a relative path
        PROGRAMS_NOT_IN_WORKING_DIRECTORY: (3, 13), "find_program/working-directory";
        /// `find_program` folds `.` and `..` before it tries a path
        PROGRAM_PATHS_COLLAPSED: (3, 14), "find_program/normalised-result";
        /// A program's name keeps a leading `..`
        PROGRAM_PATHS_MAY_CLIMB: (3, 15), "find_program/working-directory";
        /// The `CMAKE_FIND_USE_*` variables switch search steps off
        FIND_USE_VARIABLES: (3, 16), "search/use-variables";
        /// `CMAKE_PREFIX_LIBRARY_ARCHITECTURE` puts the architecture before the prefix
        ARCHITECTURE_BEFORE_PREFIX: (3, 17), "search/architecture-before-prefix";
        /// `find_file`, `find_path`, `find_library` and `find_program` take `REQUIRED`
        REQUIRED_KEYWORD: (3, 18), "search/required";
        /// `find_library` passes over dangling links
        LIBRARIES_MUST_EXIST: (3, 18), "find_library/dangling-link";
        /// `find_file`, `find_path`, `find_library` and `find_program` take `NO_CACHE`
        NO_CACHE: (3, 21), "search/no-cache";
        /// A cache entry that is searched for again keeps its type, and an untyped one gets new help
        RESULT_KEEPS_TYPE: (3, 21), "search/typed-entry-searched-again";
        /// `find_library` has defaults for unset prefixes and suffixes
        DEFAULT_LIBRARY_AFFIXES: (3, 22), "find_library/unset-affixes-were-an-error";
        /// `CMAKE_IGNORE_PREFIX_PATH` and `CMAKE_SYSTEM_IGNORE_PREFIX_PATH` hide whole prefixes
        IGNORE_PREFIX_PATH: (3, 23), "search/ignore-prefix";
        /// A root or the staging prefix itself is not re-rooted
        ROOT_CONTAINS_ITSELF: (3, 23), "root-path/already-inside";
        /// `NO_CMAKE_INSTALL_PREFIX` and `CMAKE_FIND_USE_INSTALL_PREFIX` control the install prefix
        NO_INSTALL_PREFIX: (3, 24), "search/install-prefix";
        /// Registry queries have a fuller syntax and `REGISTRY_VIEW`, and drop their directory outside Windows
        REGISTRY_VIEW: (3, 24), "registry/newer-spellings";
        /// `find_file`, `find_path`, `find_library` and `find_program` take a `VALIDATOR`
        VALIDATOR: (3, 25), "search/validator";
        /// A macro is refused as a `VALIDATOR` even if another directory defined it
        ANY_MACRO_IS_NO_VALIDATOR: (4, 4), "regressions/macro-validator-from-elsewhere";
        /// `NO_CMAKE_INSTALL_PREFIX` and `CMAKE_FIND_USE_INSTALL_PREFIX` also control the staging prefix
        STAGING_GOES_WITH_INSTALL_PREFIX: (3, 24, 2), "regressions/staging-prefix-is-skipped";
        /// An architecture with `-unknown-` in it is first tried without
        ARCHITECTURE_WITHOUT_VENDOR: (3, 26), "search/architecture-unknown-vendor";
        /// Windows no longer derives prefixes from `PATH` for headers and libraries
        NO_PREFIXES_FROM_PATH: (3, 28), "search/prefixes-from-path";
        /// `find_library` finds `.xcframework` directories
        XCFRAMEWORKS: (3, 28), "framework/xcframework";
        /// Environment entries, libraries and programs are normalised by looking at links and letter case; other
        /// directories by their text alone
        NORMALISED_ON_DISK: (4, 0), "search/parent-of-a-link";
        /// A run of three or more slashes in a path becomes one, where it used to be halved
        SLASH_RUNS_FOLDED: (4, 0), "search/runs-of-slashes";
        /// Skipping an install prefix that is not among the system prefixes no longer drops the last of them
        UNLISTED_INSTALL_PREFIX: (4, 0), "search/install-prefix-no-longer-listed";
        /// An empty sysroot is not a root
        EMPTY_SYSROOT_IS_NO_ROOT: (4, 0), "root-path/empty-sysroot";
        /// `CMAKE_FIND_REQUIRED` makes every find command required, unless it is `OPTIONAL`
        FIND_REQUIRED: (4, 1), "search/find-required";
        /// Real paths decide whether a directory is already inside a root
        ROOTS_THROUGH_LINKS: (4, 3), "root-path/inside-through-links";
    }
    policies {
        /// `find_program` asks for permission to execute, not to read
        PROGRAMS_ARE_EXECUTABLE: 109, "find_program/must-be-executable";
        /// A normal variable wins over an untyped cache entry, and a preset result is made absolute
        CONSISTENT_RESULTS: 125, "search/variable-and-entry";
        /// The default registry view is `TARGET`, or `BOTH` for programs
        REGISTRY_VIEW_DEFAULTS: 134, "registry/default-view";
    }
}

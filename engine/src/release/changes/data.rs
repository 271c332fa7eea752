//! Strings, lists, numbers, paths and files.

table! {
    changes {
        /// `string(TIMESTAMP)` knows `%a` and `%b`
        TIMESTAMP_SHORT_NAMES: (3, 7), "commands/string-timestamp-names";
        /// `cmake_parse_arguments` has `PARSE_ARGV`
        PARSE_ARGV: (3, 7), "commands/parse-arguments-argv";
        /// `math(EXPR)` takes a sign before an operand
        MATH_SIGNS: (3, 8), "commands/math-operators";
        /// `string` and `file` have the SHA-3 hashes
        SHA3: (3, 8), "commands/string-hashes";
        /// `string(TIMESTAMP)` obeys `SOURCE_DATE_EPOCH` and knows `%%`
        SOURCE_DATE_EPOCH: (3, 8), "commands/string-timestamp";
        /// `file(READ)` cuts a line at `LIMIT`, not a byte before it
        READ_FILLS_LIMIT: (3, 8), "commands/file-read";
        /// `separate_arguments` has `NATIVE_COMMAND`
        NATIVE_COMMAND: (3, 9), "commands/separate-arguments";
        /// `string` has `PREPEND`
        STRING_PREPEND: (3, 10), "commands/string-building";
        /// `string(TIMESTAMP)` knows `%A` and `%B`
        TIMESTAMP_FULL_NAMES: (3, 10), "commands/string-timestamp";
        /// Blanks may stand between `#` and `cmakedefine`
        INDENTED_CMAKEDEFINE: (3, 10), "commands/string-configure";
        /// `get_filename_component(PROGRAM)` reads quotes, and no longer tries each space
        PROGRAM_IS_A_SHELL_WORD: (3, 10), "commands/filename-program";
        /// Each match of `MATCHALL` or `REPLACE` empties the groups of the one before
        EACH_MATCH_CLEARS_GROUPS: (3, 10), "commands/regex-stale-groups";
        /// A file name starts after a backslash on Unix too
        NAME_AFTER_BACKSLASH: (3, 10), "commands/filename-slashes";
        /// On Unix a backslash is part of a file name again
        NAME_KEEPS_BACKSLASH: (3, 11), "commands/filename-slashes";
        /// `file(GLOB)` takes its options in any order
        GLOB_OPTIONS_IN_ANY_ORDER: (3, 12), "commands/file-glob-option-order";
        /// `string` has `JOIN`
        STRING_JOIN: (3, 12), "commands/string-building";
        /// `list` has `JOIN`, `SUBLIST` and `TRANSFORM`
        LIST_TRANSFORM: (3, 12), "commands/list-transform";
        /// `file` has `TOUCH` and `TOUCH_NOCREATE`
        FILE_TOUCH: (3, 12), "commands/file-write";
        /// `file(GLOB)` sorts across patterns, drops duplicates and has `CONFIGURE_DEPENDS`
        GLOB_SORTS_ALL: (3, 12), "commands/file-glob";
        /// `math(EXPR)` has 64 bits, hexadecimal and `OUTPUT_FORMAT`, and warns of stray characters
        MATH_64_BITS: (3, 13), "commands/math-width";
        /// `list(INSERT)` takes the length as an index
        LIST_INSERT_AT_END: (3, 13), "commands/list-insert-at-end";
        /// `list(SORT)` has `COMPARE`, `CASE` and `ORDER`
        LIST_SORT_OPTIONS: (3, 13), "commands/list-sort";
        /// Sorting, filtering or pruning an undefined list is no error
        LIST_MAY_BE_UNDEFINED: (3, 14), "commands/list-undefined";
        /// `get_filename_component` has `LAST_EXT` and `NAME_WLE`
        LAST_EXTENSION: (3, 14), "commands/filename-parts";
        /// `file` has `SIZE`, `READ_SYMLINK` and `CREATE_LINK`
        FILE_LINKS: (3, 14), "commands/file-links";
        /// `string` has `REPEAT`
        STRING_REPEAT: (3, 15), "commands/string-building";
        /// `list` has `PREPEND`, `POP_FRONT` and `POP_BACK`
        LIST_ENDS: (3, 15), "commands/list-ends";
        /// `cmake_parse_arguments` sets `<prefix>_KEYWORDS_MISSING_VALUES`
        KEYWORDS_MISSING_VALUES: (3, 15), "commands/parse-arguments";
        /// A path made absolute against a relative base keeps its leading `..`
        RELATIVE_BASE_KEEPS_DOTS: (3, 15), "commands/filename-absolute";
        /// `file(REMOVE)` warns of an empty path
        REMOVE_WARNS_OF_EMPTY: (3, 15), "commands/file-empty-lists";
        /// `file(COPY)` has `FOLLOW_SYMLINK_CHAIN`
        FOLLOW_SYMLINK_CHAIN: (3, 15), "commands/file-copy";
        /// In `file(READ)`, an option right after itself replaces the first
        READ_TAKES_LAST_OPTION: (3, 15), "commands/file-repeated-options";
        /// `math(EXPR)` has `~`
        MATH_COMPLEMENT: (3, 16), "commands/math-operators";
        /// `string` has `HEX`
        STRING_HEX: (3, 18), "commands/string-conversions";
        /// `list(SORT)` has `COMPARE NATURAL`
        LIST_SORT_NATURAL: (3, 18), "commands/list-sort";
        /// `file` has `CONFIGURE`
        FILE_CONFIGURE: (3, 18), "commands/file-configure";
        /// `file(RELATIVE_PATH)` no longer keeps a slash of a leading `//`
        RELATIVE_PATH_SPLITS_SERVER: (3, 18), "commands/file-path-conversions";
        /// A separator at the start of a search path ends an empty entry
        LEADING_SEPARATOR_SPLITS: (3, 18), "commands/path-list-empty-entries";
        /// `string` has `JSON`
        JSON: (3, 19), "commands/json-queries";
        /// `file` has `REAL_PATH`
        REAL_PATH: (3, 19), "commands/file-real-path";
        /// `file` has `CHMOD`, and `configure_file` has `NO_SOURCE_PERMISSIONS`
        CHMOD: (3, 19), "commands/file-permission-options";
        /// `separate_arguments` has `PROGRAM`
        SEPARATE_PROGRAM: (3, 19), "commands/separate-arguments-program";
        /// `cmake_path` exists
        CMAKE_PATH: (3, 20), "commands/cmake-path-parts";
        /// `list(REMOVE_ITEM)` takes no values
        LIST_REMOVES_NOTHING: (3, 20), "commands/list-undefined";
        /// `configure_file` has `USE_SOURCE_PERMISSIONS` and `FILE_PERMISSIONS`
        CONFIGURED_PERMISSIONS: (3, 20), "commands/file-permission-options";
        /// Wrong arguments to `file(CONFIGURE)` end the run
        CONFIGURE_MISUSE_IS_FATAL: (3, 20), "commands/file-configure-misuse";
        /// `file(CONFIGURE)` keeps line ends without `NEWLINE_STYLE`
        CONFIGURE_KEEPS_LINES: (3, 20), "commands/file-configure-lines";
        /// `file` has `COPY_FILE`, and `RENAME` has `RESULT` and `NO_REPLACE`
        COPY_FILE: (3, 21), "commands/file-copy-file";
        /// `file(REAL_PATH)` has `EXPAND_TILDE`
        EXPAND_TILDE: (3, 21), "commands/file-real-path";
        /// `string(JSON)` takes trailing commas and `+1`, and escapes what is not ASCII
        JSON_REVISED: (3, 22), "commands/json-leniency";
        /// In a condition, the result of `AND` is no longer at once the left operand of an `OR` after it
        ONE_OPERATOR_PER_SWEEP_STEP: (3, 22), "language/if-precedence";
        /// `string(TIMESTAMP)` knows `%V`
        TIMESTAMP_ISO_WEEK: (3, 22), "commands/string-timestamp";
        /// `string(TIMESTAMP)` knows `%f`
        TIMESTAMP_MICROSECONDS: (3, 23), "commands/string-timestamp";
        /// `list(TRANSFORM)` refuses a `FOR` range that runs backwards
        TRANSFORM_CHECKS_RANGE: (3, 23), "commands/list-transform";
        /// `file(TIMESTAMP)` starts a relative path in the source directory
        TIMESTAMP_FROM_SOURCE_DIR: (3, 25), "commands/file-facts";
        /// `cmake_path` refuses an empty `OUTPUT_VARIABLE` even if another follows
        EVERY_OUTPUT_NAME_CHECKED: (3, 25), "commands/cmake-path-empty-output";
        /// A regular expression may have 31 groups, not 9
        MANY_REGEX_GROUPS: (3, 26), "commands/regex-many-groups";
        /// `string(TIMESTAMP)` knows `%z` and `%Z`
        TIMESTAMP_ZONE: (3, 26), "commands/string-timestamp";
        /// `file(COPY_FILE)` has `INPUT_MAY_BE_RECENT`
        COPY_RECENT_INPUT: (3, 26), "commands/file-copy-file";
        /// `list(TRANSFORM REPLACE)` leaves `CMAKE_MATCH_<n>` alone
        TRANSFORM_HIDES_MATCHES: (3, 27), "commands/list-transform";
        /// A part of a version is digits of any length, with no sign or blank before them
        VERSION_PARTS_ARE_DIGITS: (3, 27), "commands/condition-version-parts";
        /// `cmake_path(CONVERT TO_CMAKE_PATH_LIST)` drops empty entries
        PATH_LIST_DROPS_EMPTY: (3, 27), "commands/path-list-empty-entries";
        /// `file(REAL_PATH)` folds a path as `get_filename_component` does, `~` included
        REAL_PATH_COLLAPSES: (3, 27), "commands/file-real-path";
        /// `file(TOUCH)`, `MAKE_DIRECTORY` and `REMOVE` take no paths
        FILE_TAKES_NO_PATHS: (3, 30), "commands/file-empty-lists";
        /// `file(MAKE_DIRECTORY)` has `RESULT`
        MAKE_DIRECTORY_RESULT: (3, 31), "commands/file-directories";
        /// `file(REAL_PATH)` warns of a path that does not exist
        REAL_PATH_WARNS_OF_MISSING: (3, 31), "commands/file-real-path";
        /// The stem of `..` is `..`, not `.`
        DOT_DOT_STEM: (3, 31), "commands/cmake-path-dot-stems";
        /// On Windows, a real path follows links, and that of a missing file is no longer completed
        REAL_PATHS_ASK_WINDOWS: (4, 0), "commands/windows-missing-real-path";
        /// `string(REGEX)` allows empty matches, and groups that took no part
        REGEX_EMPTY_MATCHES: (4, 1), "commands/regex-empty-matches";
        /// `list(TRANSFORM REPLACE)` sets `CMAKE_MATCH_<n>` again
        TRANSFORM_STORES_MATCHES: (4, 1), "commands/list-transform";
        /// `string(REGEX)` has `QUOTE`
        REGEX_QUOTE: (4, 2), "commands/regex-quote";
        /// `string(JSON)` has `GET_RAW` and `STRING_ENCODE`
        JSON_RAW_MODES: (4, 3), "commands/json-newer-modes";
        /// `RANDOM_SEED` counts only in the first `string(RANDOM)`
        RANDOM_SEEDED_ONCE: (4, 3), "commands/string-random";
        /// In the Windows wheels, `cmake_path` merges doubled slashes as on Unix
        WINDOWS_PATHS_MERGE_SLASHES: (4, 3), "commands/windows-cmake-path";
        /// `string(REGEX REPLACE)` empties `CMAKE_MATCH_<n>` even if its replacement is malformed
        BAD_REPLACEMENT_CLEARS_MATCHES: (4, 3), "commands/regex-clearing-groups";
        /// `string(JSON)` has `PARTIAL_EQUAL`
        JSON_PARTIAL_EQUAL: (4, 4), "commands/json-newer-modes";
        /// `list` has `PREDICATE`, `APPLY` and `COMPARATOR`
        LIST_CALLBACKS: (4, 4), "commands/list-callbacks";
        /// `cmake_parse_arguments` has `PARSE_ARGN`
        PARSE_ARGN: (4, 4), "commands/parse-arguments-argv";
        /// `math(EXPR)` warns of an overflow
        MATH_OVERFLOW_WARNING: (4, 4), "commands/math-overflow";
        /// `file(READ_SYMLINK)` has `RESULT`
        READ_SYMLINK_RESULT: (4, 4), "commands/file-links";
        /// An error inside parentheses fails a condition even if more parentheses follow
        GROUP_ERRORS_KEPT: (4, 4), "commands/condition-group-errors";
        /// `string(JSON)` has `ARRAY_SPLIT`
        JSON_ARRAY_SPLIT: (4, 5), "commands/json-newer-modes";
        /// In the Windows wheels, `cmake_path` keeps doubled slashes again
        WINDOWS_PATHS_KEEP_SLASHES: (4, 5), "commands/windows-cmake-path";
        /// `math` has `INCREMENT` and `DECREMENT`
        MATH_INCREMENT: (4, 5), "commands/math-increment";
        /// `make_directory`, `write_file` and `remove` are deprecated
        OLD_ALIASES_DEPRECATED: (4, 5), "commands/old-aliases";
    }
    policies {
        /// `list` keeps empty items
        LIST_KEEPS_EMPTY_ITEMS: 7, "commands/list-empty-items-policy";
        /// `file(GLOB_RECURSE)` follows links only when asked
        GLOB_SKIPS_LINKS: 9, "commands/file-glob-recurse";
        /// Arguments no longer expand `@name@`, and any punctuation may be escaped
        SIMPLE_REFERENCES: 53, "commands/references-policy";
        /// `list` refuses an index that is not an integer
        LIST_CHECKS_INDEXES: 121, "commands/list-index-policy";
        /// `file(REAL_PATH)` follows links before it folds `..`
        REAL_PATH_LINKS_FIRST: 152, "commands/file-real-path-policy";
        /// `file(STRINGS REGEX)` sets `CMAKE_MATCH_<n>`
        STRINGS_STORES_MATCHES: 159, "commands/file-strings-policy";
        /// `PARSE_ARGV` defines the variable of a keyword with an empty value
        EMPTY_KEYWORD_VALUE: 174, "commands/parse-arguments-empty-policy";
        /// `^` matches only at the start of a repeated search
        REGEX_ANCHORS_ONCE: 186, "commands/regex-anchor-policy";
        /// `file(CREATE_LINK COPY_ON_ERROR)` copies a directory's contents
        LINK_COPIES_DIRECTORY: 205, "commands/file-link-directory-policy";
        /// An empty path is no prefix of any path
        EMPTY_PATH_IS_NO_PREFIX: 223, "commands/cmake-path-empty-prefix-policy";
    }
}

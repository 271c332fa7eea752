//! Strings, lists, numbers, paths and files.

table! {
    changes {
        TIMESTAMP_SHORT_NAMES: (3, 7), "commands/string-timestamp-names", "`string(TIMESTAMP)` knows `%a` and `%b`";
        PARSE_ARGV: (3, 7), "commands/parse-arguments-argv", "`cmake_parse_arguments` has `PARSE_ARGV`";
        MATH_SIGNS: (3, 8), "commands/math-operators", "`math(EXPR)` takes a sign before an operand";
        SHA3: (3, 8), "commands/string-hashes", "`string` and `file` have the SHA-3 hashes";
        SOURCE_DATE_EPOCH: (3, 8), "commands/string-timestamp", "`string(TIMESTAMP)` obeys `SOURCE_DATE_EPOCH` and knows `%%`";
        READ_FILLS_LIMIT: (3, 8), "commands/file-read", "`file(READ)` cuts a line at `LIMIT`, not a byte before it";
        NATIVE_COMMAND: (3, 9), "commands/separate-arguments", "`separate_arguments` has `NATIVE_COMMAND`";
        STRING_PREPEND: (3, 10), "commands/string-building", "`string` has `PREPEND`";
        TIMESTAMP_FULL_NAMES: (3, 10), "commands/string-timestamp", "`string(TIMESTAMP)` knows `%A` and `%B`";
        INDENTED_CMAKEDEFINE: (3, 10), "commands/string-configure", "Blanks may stand between `#` and `cmakedefine`";
        PROGRAM_IS_A_SHELL_WORD: (3, 10), "commands/filename-program", "`get_filename_component(PROGRAM)` reads quotes, and no longer tries each space";
        NAME_AFTER_BACKSLASH: (3, 10), "commands/filename-slashes", "A file name starts after a backslash on Unix too";
        NAME_KEEPS_BACKSLASH: (3, 11), "commands/filename-slashes", "On Unix a backslash is part of a file name again";
        STRING_JOIN: (3, 12), "commands/string-building", "`string` has `JOIN`";
        LIST_TRANSFORM: (3, 12), "commands/list-transform", "`list` has `JOIN`, `SUBLIST` and `TRANSFORM`";
        FILE_TOUCH: (3, 12), "commands/file-write", "`file` has `TOUCH` and `TOUCH_NOCREATE`";
        GLOB_SORTS_ALL: (3, 12), "commands/file-glob", "`file(GLOB)` sorts across patterns, drops duplicates and has `CONFIGURE_DEPENDS`";
        MATH_64_BITS: (3, 13), "commands/math-width", "`math(EXPR)` has 64 bits, hexadecimal and `OUTPUT_FORMAT`, and warns of stray characters";
        LIST_INSERT_AT_END: (3, 13), "commands/list-insert-at-end", "`list(INSERT)` takes the length as an index";
        LIST_SORT_OPTIONS: (3, 13), "commands/list-sort", "`list(SORT)` has `COMPARE`, `CASE` and `ORDER`";
        LIST_MAY_BE_UNDEFINED: (3, 14), "commands/list-undefined", "Sorting, filtering or pruning an undefined list is no error";
        LAST_EXTENSION: (3, 14), "commands/filename-parts", "`get_filename_component` has `LAST_EXT` and `NAME_WLE`";
        FILE_LINKS: (3, 14), "commands/file-links", "`file` has `SIZE`, `READ_SYMLINK` and `CREATE_LINK`";
        STRING_REPEAT: (3, 15), "commands/string-building", "`string` has `REPEAT`";
        LIST_ENDS: (3, 15), "commands/list-ends", "`list` has `PREPEND`, `POP_FRONT` and `POP_BACK`";
        KEYWORDS_MISSING_VALUES: (3, 15), "commands/parse-arguments", "`cmake_parse_arguments` sets `<prefix>_KEYWORDS_MISSING_VALUES`";
        RELATIVE_BASE_KEEPS_DOTS: (3, 15), "commands/filename-absolute", "A path made absolute against a relative base keeps its leading `..`";
        REMOVE_WARNS_OF_EMPTY: (3, 15), "commands/file-empty-lists", "`file(REMOVE)` warns of an empty path";
        FOLLOW_SYMLINK_CHAIN: (3, 15), "commands/file-copy", "`file(COPY)` has `FOLLOW_SYMLINK_CHAIN`";
        MATH_COMPLEMENT: (3, 16), "commands/math-operators", "`math(EXPR)` has `~`";
        STRING_HEX: (3, 18), "commands/string-conversions", "`string` has `HEX`";
        LIST_SORT_NATURAL: (3, 18), "commands/list-sort", "`list(SORT)` has `COMPARE NATURAL`";
        FILE_CONFIGURE: (3, 18), "commands/file-configure", "`file` has `CONFIGURE`";
        RELATIVE_PATH_SPLITS_SERVER: (3, 18), "commands/file-path-conversions", "`file(RELATIVE_PATH)` no longer keeps a slash of a leading `//`";
        JSON: (3, 19), "commands/json-queries", "`string` has `JSON`";
        REAL_PATH: (3, 19), "commands/file-real-path", "`file` has `REAL_PATH`";
        CHMOD: (3, 19), "commands/file-permission-options", "`file` has `CHMOD`, and `configure_file` has `NO_SOURCE_PERMISSIONS`";
        SEPARATE_PROGRAM: (3, 19), "commands/separate-arguments-program", "`separate_arguments` has `PROGRAM`";
        CMAKE_PATH: (3, 20), "commands/cmake-path-parts", "`cmake_path` exists";
        LIST_REMOVES_NOTHING: (3, 20), "commands/list-undefined", "`list(REMOVE_ITEM)` takes no values";
        CONFIGURED_PERMISSIONS: (3, 20), "commands/file-permission-options", "`configure_file` has `USE_SOURCE_PERMISSIONS` and `FILE_PERMISSIONS`";
        COPY_FILE: (3, 21), "commands/file-copy-file", "`file` has `COPY_FILE`, and `RENAME` has `RESULT` and `NO_REPLACE`";
        EXPAND_TILDE: (3, 21), "commands/file-real-path", "`file(REAL_PATH)` has `EXPAND_TILDE`";
        JSON_REVISED: (3, 22), "commands/json-leniency", "`string(JSON)` takes trailing commas and `+1`, and escapes what is not ASCII";
        TIMESTAMP_ISO_WEEK: (3, 22), "commands/string-timestamp", "`string(TIMESTAMP)` knows `%V`";
        TIMESTAMP_MICROSECONDS: (3, 23), "commands/string-timestamp", "`string(TIMESTAMP)` knows `%f`";
        TRANSFORM_CHECKS_RANGE: (3, 23), "commands/list-transform", "`list(TRANSFORM)` refuses a `FOR` range that runs backwards";
        TIMESTAMP_FROM_SOURCE_DIR: (3, 25), "commands/file-facts", "`file(TIMESTAMP)` starts a relative path in the source directory";
        MANY_REGEX_GROUPS: (3, 26), "commands/regex-many-groups", "A regular expression may have 31 groups, not 9";
        TIMESTAMP_ZONE: (3, 26), "commands/string-timestamp", "`string(TIMESTAMP)` knows `%z` and `%Z`";
        COPY_RECENT_INPUT: (3, 26), "commands/file-copy-file", "`file(COPY_FILE)` has `INPUT_MAY_BE_RECENT`";
        TRANSFORM_HIDES_MATCHES: (3, 27), "commands/list-transform", "`list(TRANSFORM REPLACE)` leaves `CMAKE_MATCH_<n>` alone";
        REAL_PATH_COLLAPSES: (3, 27), "commands/file-real-path", "`file(REAL_PATH)` folds a path as `get_filename_component` does, `~` included";
        FILE_TAKES_NO_PATHS: (3, 30), "commands/file-empty-lists", "`file(TOUCH)`, `MAKE_DIRECTORY` and `REMOVE` take no paths";
        MAKE_DIRECTORY_RESULT: (3, 31), "commands/file-directories", "`file(MAKE_DIRECTORY)` has `RESULT`";
        REAL_PATH_WARNS_OF_MISSING: (3, 31), "commands/file-real-path", "`file(REAL_PATH)` warns of a path that does not exist";
        REGEX_EMPTY_MATCHES: (4, 1), "commands/regex-empty-matches", "`string(REGEX)` allows empty matches, and groups that took no part";
        TRANSFORM_STORES_MATCHES: (4, 1), "commands/list-transform", "`list(TRANSFORM REPLACE)` sets `CMAKE_MATCH_<n>` again";
        REGEX_QUOTE: (4, 2), "commands/regex-quote", "`string(REGEX)` has `QUOTE`";
        JSON_RAW_MODES: (4, 3), "commands/json-newer-modes", "`string(JSON)` has `GET_RAW` and `STRING_ENCODE`";
        JSON_PARTIAL_EQUAL: (4, 4), "commands/json-newer-modes", "`string(JSON)` has `PARTIAL_EQUAL`";
        LIST_CALLBACKS: (4, 4), "commands/list-callbacks", "`list` has `PREDICATE`, `APPLY` and `COMPARATOR`";
        PARSE_ARGN: (4, 4), "commands/parse-arguments-argv", "`cmake_parse_arguments` has `PARSE_ARGN`";
        MATH_OVERFLOW_WARNING: (4, 4), "commands/math-overflow", "`math(EXPR)` warns of an overflow";
        READ_SYMLINK_RESULT: (4, 4), "commands/file-links", "`file(READ_SYMLINK)` has `RESULT`";
        GROUP_ERRORS_KEPT: (4, 4), "commands/condition-group-errors", "An error inside parentheses fails a condition even if more parentheses follow";
        JSON_ARRAY_SPLIT: (4, 5), "commands/json-newer-modes", "`string(JSON)` has `ARRAY_SPLIT`";
        MATH_INCREMENT: (4, 5), "commands/math-increment", "`math` has `INCREMENT` and `DECREMENT`";
        OLD_ALIASES_DEPRECATED: (4, 5), "commands/old-aliases", "`make_directory`, `write_file` and `remove` are deprecated";
    }
    policies {
        LIST_KEEPS_EMPTY_ITEMS: 7, "commands/list-empty-items-policy", "`list` keeps empty items";
        GLOB_SKIPS_LINKS: 9, "commands/file-glob-recurse", "`file(GLOB_RECURSE)` follows links only when asked";
        SIMPLE_REFERENCES: 53, "commands/references-policy", "Arguments no longer expand `@name@`, and any punctuation may be escaped";
        LIST_CHECKS_INDEXES: 121, "commands/list-index-policy", "`list` refuses an index that is not an integer";
        REAL_PATH_LINKS_FIRST: 152, "commands/file-real-path-policy", "`file(REAL_PATH)` follows links before it folds `..`";
        STRINGS_STORES_MATCHES: 159, "commands/file-strings-policy", "`file(STRINGS REGEX)` sets `CMAKE_MATCH_<n>`";
        EMPTY_KEYWORD_VALUE: 174, "commands/parse-arguments-empty-policy", "`PARSE_ARGV` defines the variable of a keyword with an empty value";
        REGEX_ANCHORS_ONCE: 186, "commands/regex-anchor-policy", "`^` matches only at the start of a repeated search";
        LINK_COPIES_DIRECTORY: 205, "commands/file-link-directory-policy", "`file(CREATE_LINK COPY_ON_ERROR)` copies a directory's contents";
        EMPTY_PATH_IS_NO_PREFIX: 223, "commands/cmake-path-empty-prefix-policy", "An empty path is no prefix of any path";
    }
}

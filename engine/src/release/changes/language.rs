//! Syntax, control flow, variables and messages.

table! {
    changes {
        /// `if` has `LESS_EQUAL`, `VERSION_GREATER_EQUAL` and their kind
        OR_EQUAL_COMPARISONS: (3, 7), "language/if-or-equal";
        /// A syntax error is placed at its line, and most end the run
        SYNTAX_ERRORS_HAVE_LINES: (3, 7), "language/syntax-errors";
        /// A call without its `)` is reported where it starts
        UNCLOSED_CALL_AT_START: (3, 15), "language/syntax-errors";
        /// `message(SEND_ERROR)` does not end the function that calls it
        SEND_ERROR_GOES_ON: (3, 7), "language/error-in-function";
        /// `include_guard` exists
        INCLUDE_GUARD: (3, 10), "language/include-guard";
        /// `set` warns of an unknown cache type
        CACHE_TYPE_IS_CHECKED: (3, 14), "language/set-odd-arguments";
        /// `set(ENV{name})` warns of more than one value
        EXTRA_ENVIRONMENT_VALUES_WARN: (3, 14), "language/environment";
        /// `cmake_minimum_required` and `cmake_policy` take `min...max`
        POLICY_VERSION_RANGE: (3, 12), "language/minimum-version-range";
        /// `if(DEFINED CACHE{name})` tests a cache entry
        DEFINED_CACHE: (3, 14), "language/cache-reference";
        /// `CMAKE_MAXIMUM_RECURSION_DEPTH` limits nested calls
        RECURSION_LIMIT: (3, 14), "language/recursion-limit";
        /// `message` has `NOTICE`, `VERBOSE`, `DEBUG` and `TRACE`
        MESSAGE_LEVELS: (3, 15), "language/message-levels";
        /// `CMAKE_MESSAGE_INDENT` indents messages
        MESSAGE_INDENT: (3, 16), "language/message-levels";
        /// `message` has `CHECK_START`, `CHECK_PASS` and `CHECK_FAIL`, and obeys `CMAKE_MESSAGE_LOG_LEVEL`
        MESSAGE_CHECKS: (3, 17), "language/message-levels";
        /// `CMAKE_CURRENT_FUNCTION` and its kind describe the running function
        CURRENT_FUNCTION: (3, 17), "language/current-function";
        /// `foreach` has `ZIP_LISTS`
        ZIP_LISTS: (3, 17), "language/foreach-zip-lists";
        /// `foreach(RANGE)` refuses bounds that are not integers
        RANGE_IS_CHECKED: (3, 17), "language/foreach-bad-range";
        /// A `foreach` without items leaves its variable unset
        EMPTY_LOOP_SETS_NOTHING: (3, 17), "language/foreach-variable-scope";
        /// The entry that `mark_as_advanced` creates has no help text
        PLACEHOLDER_HAS_NO_HELP: (3, 27), "language/mark-as-advanced";
        /// `cmake_language` exists, with `CALL` and `EVAL`
        CMAKE_LANGUAGE: (3, 18), "language/call-and-eval";
        /// `cmake_language` has `DEFER`, and its errors end the run
        DEFER: (3, 19), "language/defer";
        /// Badly nested blocks are an error before any of the file runs
        NESTING_CHECKED_FIRST: (3, 20), "language/bad-nesting";
        /// A function may not replace `if`, `return` or another flow command
        FLOW_COMMANDS_ARE_FIXED: (3, 20), "language/override-flow-command";
        /// `cmake_language` has `SET_DEPENDENCY_PROVIDER`
        SET_DEPENDENCY_PROVIDER: (3, 24), "language/cmake-language-operations";
        /// `block` exists, and `cmake_language` has `GET_MESSAGE_LOG_LEVEL`
        BLOCK: (3, 25), "language/block";
        /// `LINUX` and `CMAKE_HOST_LINUX` are set on Linux
        SYSTEM_FLAGS: (3, 25), "language/host-variables";
        /// `message` has `CONFIGURE_LOG`
        CONFIGURE_LOG: (3, 26), "language/message-levels";
        /// `if` has `IS_READABLE`, `IS_WRITABLE` and `IS_EXECUTABLE`
        PERMISSION_TESTS: (3, 29), "language/if-permissions";
        /// `CMAKE_HOST_EXECUTABLE_SUFFIX` is set
        HOST_EXECUTABLE_SUFFIX: (3, 31), "language/host-variables";
        /// Policy versions before 3.5 are refused, unless `CMAKE_POLICY_VERSION_MINIMUM` raises them
        POLICY_VERSION_MINIMUM: (4, 0), "language/old-minimum-version";
        /// `set` and `unset` take `CACHE{name}`
        SET_CACHE_BRACES: (4, 2), "language/set-cache-braces";
        /// Warnings have categories, which `cmake_diagnostic` controls
        DIAGNOSTIC_CATEGORIES: (4, 4), "language/diagnostic-categories";
    }
    policies {
        /// An included file gets a policy scope of its own
        INCLUDE_SCOPES_POLICIES: 11, "language/policy-scopes";
        /// `if` does not take a quoted argument for a variable or keyword
        QUOTED_ARGUMENTS_ARE_TEXT: 54, "language/if-quoted-arguments";
        /// `break` outside a loop is an error
        STRICT_BREAK: 55, "language/break-outside-loop";
        /// `if` has `IN_LIST`
        IN_LIST: 57, "language/if-in-list";
        /// `if` has `TEST`
        IF_TEST: 64, "language/if-existence";
        /// `option` leaves a normal variable alone
        OPTION_HONOURS_VARIABLE: 77, "language/option";
        /// `mark_as_advanced` creates no cache entry
        ADVANCED_NEEDS_ENTRY: 102, "language/mark-as-advanced";
        /// A loop variable that was unset before `foreach` is unset after it
        LOOP_VARIABLE_IS_UNSET: 124, "language/foreach-variable-scope";
        /// Setting a cache entry leaves the normal variable alone
        CACHE_KEEPS_VARIABLE: 126, "language/set-cache-keeps-variable";
        /// `while` reports a bad condition
        WHILE_REPORTS_ERRORS: 130, "language/while-bad-condition";
        /// `if` has `PATH_EQUAL`
        PATH_EQUAL: 139, "language/if-path-comparisons";
        /// `return` has `PROPAGATE` and checks its arguments
        RETURN_ARGUMENTS: 140, "language/return-propagate";
        /// `CMAKE_PARENT_LIST_FILE` is unset in a `CMakeLists.txt`
        NO_PARENT_OF_LISTS_FILE: 198, "language/list-file-variables";
        /// `CMAKE_WARN_DEPRECATED` and `CMAKE_ERROR_DEPRECATED` are ignored
        DEPRECATION_VARIABLES_IGNORED: 218, "language/message-deprecation";
        /// A macro's arguments keep their backslashes
        MACRO_KEEPS_BACKSLASHES: 219, "language/macro-backslashes";
        /// `if` has `PATH_IS_PREFIX`
        PATH_IS_PREFIX: 222, "language/if-path-comparisons";
    }
}

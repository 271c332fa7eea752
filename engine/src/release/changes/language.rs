//! Syntax, control flow, variables and messages.

table! {
    changes {
        OR_EQUAL_COMPARISONS: (3, 7), "language/if-or-equal", "`if` has `LESS_EQUAL`, `VERSION_GREATER_EQUAL` and their kind";
        SYNTAX_ERRORS_HAVE_LINES: (3, 7), "language/syntax-errors", "A syntax error is placed at its line, and most end the run";
        UNCLOSED_CALL_AT_START: (3, 15), "language/syntax-errors", "A call without its `)` is reported where it starts";
        SEND_ERROR_GOES_ON: (3, 7), "language/error-in-function", "`message(SEND_ERROR)` does not end the function that calls it";
        INCLUDE_GUARD: (3, 10), "language/include-guard", "`include_guard` exists";
        CACHE_TYPE_IS_CHECKED: (3, 14), "language/set-odd-arguments", "`set` warns of an unknown cache type";
        EXTRA_ENVIRONMENT_VALUES_WARN: (3, 14), "language/environment", "`set(ENV{name})` warns of more than one value";
        POLICY_VERSION_RANGE: (3, 12), "language/minimum-version-range", "`cmake_minimum_required` and `cmake_policy` take `min...max`";
        DEFINED_CACHE: (3, 14), "language/cache-reference", "`if(DEFINED CACHE{name})` tests a cache entry";
        RECURSION_LIMIT: (3, 14), "language/recursion-limit", "`CMAKE_MAXIMUM_RECURSION_DEPTH` limits nested calls";
        MESSAGE_LEVELS: (3, 15), "language/message-levels", "`message` has `NOTICE`, `VERBOSE`, `DEBUG` and `TRACE`";
        MESSAGE_INDENT: (3, 16), "language/message-levels", "`CMAKE_MESSAGE_INDENT` indents messages";
        MESSAGE_CHECKS: (3, 17), "language/message-levels", "`message` has `CHECK_START`, `CHECK_PASS` and `CHECK_FAIL`, and obeys `CMAKE_MESSAGE_LOG_LEVEL`";
        CURRENT_FUNCTION: (3, 17), "language/current-function", "`CMAKE_CURRENT_FUNCTION` and its kind describe the running function";
        ZIP_LISTS: (3, 17), "language/foreach-zip-lists", "`foreach` has `ZIP_LISTS`";
        RANGE_IS_CHECKED: (3, 17), "language/foreach-bad-range", "`foreach(RANGE)` refuses bounds that are not integers";
        EMPTY_LOOP_SETS_NOTHING: (3, 17), "language/foreach-variable-scope", "A `foreach` without items leaves its variable unset";
        PLACEHOLDER_HAS_NO_HELP: (3, 27), "language/mark-as-advanced", "The entry that `mark_as_advanced` creates has no help text";
        CMAKE_LANGUAGE: (3, 18), "language/call-and-eval", "`cmake_language` exists, with `CALL` and `EVAL`";
        DEFER: (3, 19), "language/defer", "`cmake_language` has `DEFER`, and its errors end the run";
        NESTING_CHECKED_FIRST: (3, 20), "language/bad-nesting", "Badly nested blocks are an error before any of the file runs";
        FLOW_COMMANDS_ARE_FIXED: (3, 20), "language/override-flow-command", "A function may not replace `if`, `return` or another flow command";
        SET_DEPENDENCY_PROVIDER: (3, 24), "language/cmake-language-operations", "`cmake_language` has `SET_DEPENDENCY_PROVIDER`";
        BLOCK: (3, 25), "language/block", "`block` exists, and `cmake_language` has `GET_MESSAGE_LOG_LEVEL`";
        SYSTEM_FLAGS: (3, 25), "language/host-variables", "`LINUX` and `CMAKE_HOST_LINUX` are set on Linux";
        CONFIGURE_LOG: (3, 26), "language/message-levels", "`message` has `CONFIGURE_LOG`";
        PERMISSION_TESTS: (3, 29), "language/if-permissions", "`if` has `IS_READABLE`, `IS_WRITABLE` and `IS_EXECUTABLE`";
        HOST_EXECUTABLE_SUFFIX: (3, 31), "language/host-variables", "`CMAKE_HOST_EXECUTABLE_SUFFIX` is set";
        POLICY_VERSION_MINIMUM: (4, 0), "language/old-minimum-version", "Policy versions before 3.5 are refused, unless `CMAKE_POLICY_VERSION_MINIMUM` raises them";
        SET_CACHE_BRACES: (4, 2), "language/set-cache-braces", "`set` and `unset` take `CACHE{name}`";
        DIAGNOSTIC_CATEGORIES: (4, 4), "language/diagnostic-categories", "Warnings have categories, which `cmake_diagnostic` controls";
    }
    policies {
        INCLUDE_SCOPES_POLICIES: 11, "language/policy-scopes", "An included file gets a policy scope of its own";
        QUOTED_ARGUMENTS_ARE_TEXT: 54, "language/if-quoted-arguments", "`if` does not take a quoted argument for a variable or keyword";
        STRICT_BREAK: 55, "language/break-outside-loop", "`break` outside a loop is an error";
        IN_LIST: 57, "language/if-in-list", "`if` has `IN_LIST`";
        IF_TEST: 64, "language/if-existence", "`if` has `TEST`";
        OPTION_HONOURS_VARIABLE: 77, "language/option", "`option` leaves a normal variable alone";
        ADVANCED_NEEDS_ENTRY: 102, "language/mark-as-advanced", "`mark_as_advanced` creates no cache entry";
        LOOP_VARIABLE_IS_UNSET: 124, "language/foreach-variable-scope", "A loop variable that was unset before `foreach` is unset after it";
        CACHE_KEEPS_VARIABLE: 126, "language/set-cache-keeps-variable", "Setting a cache entry leaves the normal variable alone";
        WHILE_REPORTS_ERRORS: 130, "language/while-bad-condition", "`while` reports a bad condition";
        PATH_EQUAL: 139, "language/if-path-comparisons", "`if` has `PATH_EQUAL`";
        RETURN_ARGUMENTS: 140, "language/return-propagate", "`return` has `PROPAGATE` and checks its arguments";
        NO_PARENT_OF_LISTS_FILE: 198, "language/list-file-variables", "`CMAKE_PARENT_LIST_FILE` is unset in a `CMakeLists.txt`";
        DEPRECATION_VARIABLES_IGNORED: 218, "language/message-deprecation", "`CMAKE_WARN_DEPRECATED` and `CMAKE_ERROR_DEPRECATED` are ignored";
        MACRO_KEEPS_BACKSLASHES: 219, "language/macro-backslashes", "A macro's arguments keep their backslashes";
        PATH_IS_PREFIX: 222, "language/if-path-comparisons", "`if` has `PATH_IS_PREFIX`";
    }
}

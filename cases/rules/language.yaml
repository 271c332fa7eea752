language.arguments: An unquoted argument is divided as a list; a quoted one is not; a bracket one is not even expanded.
language.references: A reference gives the normal variable, else the cache entry, else nothing, and may be built from other references.
language.bad-references: An unclosed reference, an unknown kind of reference, a bad name or an unknown escape is a fatal error.
language.cache-reference: $CACHE{name} and DEFINED CACHE{name} look only at the cache.
language.syntax-errors: A file with a syntax error does not run at all.
language.encodings: Files are bytes. A UTF-8 byte-order mark is skipped, CRLF is a line end, and other marks are errors.
language.nesting: Every block needs its own closing command.
language.closing-arguments: A closing command may repeat the arguments of its opening one, but not change them.
language.if-truth: A word is true if it is a true constant, a number other than zero, or a variable that holds no false constant.
language.if-precedence: Parentheses bind first, then tests, comparisons, NOT, and last AND and OR together.
language.if-comparisons: Comparisons read a word as the variable of that name if there is one.
language.if-or-equal: Each order comparison has a form that also accepts equal values.
language.if-bad-condition: A condition that does not reduce to one value is a fatal error.
language.if-existence: if can ask whether a file, directory, link, command, policy, variable or test exists.
language.if-permissions: if can ask whether a file may be read, written or run.
language.if-paths: PATH_EQUAL and PATH_IS_PREFIX compare the names in two paths.
language.if-in-list: IN_LIST looks for an element, empty ones included, in a list variable.
language.if-quoted: A quoted argument of if is plain text.
language.foreach: foreach runs its body for each item, list element or number, until break.
language.foreach-bad-range: RANGE needs integers and a step that leads to the end.
language.foreach-zip: ZIP_LISTS gives one element of each list per round, and unsets the variable of a list that has ended.
language.foreach-scope: After the loop its variable is what it was before.
language.while: while repeats its body as long as its condition holds.
language.break: break and continue act on a loop of the same function.
language.function: A function works on a copy of its caller's variables, and PARENT_SCOPE writes only to the caller.
language.current-function: CMAKE_CURRENT_FUNCTION and its kind describe the definition of the running function.
language.macro: A macro runs in its caller's scope, with its arguments written into its text.
language.macro-backslashes: A macro keeps the backslashes in its arguments.
language.override: Defining a command again keeps the previous one as _name.
language.override-flow: Flow commands cannot be replaced.
language.errors-go-on: A failed command fails the run, ends the function that called it directly, and stops nothing else.
language.recursion: Calls nest at most CMAKE_MAXIMUM_RECURSION_DEPTH deep.
language.block: block runs its body in new scopes, and PROPAGATE copies variables out.
language.return-propagate: return(PROPAGATE) sets the named variables in the caller.
language.call-eval: cmake_language calls a command by name or evaluates code, in the current scope.
language.log-level: cmake_language reports the message level, and takes a dependency provider.
language.defer: A deferred call runs when its directory ends, unless it is cancelled.
language.subdirectory: add_subdirectory runs another CMakeLists.txt in a new scope.
language.include: include runs a file or a module from CMAKE_MODULE_PATH in the current scope.
language.include-guard: include_guard ends a file that has already run in the scope, the directory or anywhere.
language.list-file: CMAKE_CURRENT_LIST_FILE, _DIR and _LINE and CMAKE_PARENT_LIST_FILE follow the file that is running.
language.set-cache: set(CACHE) keeps an existing entry, and gives a type to one from the command line.
language.cache-keeps-variable: Defining a cache entry leaves a normal variable of the same name alone.
language.set-cache-braces: set and unset take CACHE{name}.
language.set-odd: The keywords of set count only at the end of its arguments.
language.environment: set(ENV{name}) changes the environment of the run.
language.option: option defines a boolean cache entry, unless a normal variable has that name.
language.advanced: mark_as_advanced sets the ADVANCED property of existing cache entries.
language.message: Warnings and errors are diagnostics; a log level can hide warnings.
language.deprecation: message(DEPRECATION) is a warning that settings can hide or make fatal.
language.categories: cmake_diagnostic sets what a category of warnings does, within a scope.
language.policy-scopes: An included file has its own policy scope, and a function runs with the policies of its definition.
language.policy-default: CMAKE_POLICY_DEFAULT_CMPnnnn decides a policy that is newer than the policy version.
language.policy-old: OLD draws a warning some releases after a policy came, and is refused once it is removed.
language.version-range: A range min...max sets the policies of the newest release in it.
language.old-minimum: A minimum version that is too old draws a warning or an error.
language.host: CMAKE_HOST_* variables describe the machine that CMake runs on.
language.watch: variable_watch calls a command whenever a variable is read, set or unset.
language.load-cache: load_cache reads entries of another build directory's cache, as prefixed variables or as internal entries.
language.end-of-project: CMAKE_CURRENT_LIST_DIR is emptied after the top-level file has run.
language.subdirs: subdirs adds directories after the current one has ended.

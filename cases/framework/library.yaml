title: A framework library is a directory, sought by name or by directory first
rules: [framework.library, find_library.names-per-dir]
tree: {a/One.framework: , a/Two.framework/: , b/One.framework/: }
cache: {CMAKE_FIND_FRAMEWORK: FIRST, CMAKE_FRAMEWORK_PATH: [$ROOT/a, $ROOT/b]}
steps:
  - find_library: BY_NAME NAMES One Two PATH_SUFFIXES .
    expect: {BY_NAME: $ROOT/b/One.framework}
  - find_library: BY_DIRECTORY NAMES One Two NAMES_PER_DIR
    expect: {BY_DIRECTORY: $ROOT/a/Two.framework}
  - find_library: SPELT_OUT Two.framework
    expect: {SPELT_OUT: SPELT_OUT-NOTFOUND}

title: A flag that the release knows ends the list before it
rules: [search.words-after-a-flag, search.unknown-keyword]
tree: {a/zed.h: }
steps:
  - find_file: ALWAYS_KNOWN zed.h PATHS NO_CMAKE_PATH $ROOT/a
    expect: {ALWAYS_KNOWN: ALWAYS_KNOWN-NOTFOUND}
  - find_file: ROOT_MODE zed.h PATHS CMAKE_FIND_ROOT_PATH_BOTH $ROOT/a
    expect: {ROOT_MODE: ROOT_MODE-NOTFOUND}
  - find_file: PACKAGE_ROOT zed.h PATHS NO_PACKAGE_ROOT_PATH $ROOT/a
  - find_file: INSTALL_PREFIX zed.h PATHS NO_CMAKE_INSTALL_PREFIX $ROOT/a
  - find_file: NOT_REQUIRED zed.h PATHS OPTIONAL $ROOT/a
  - find_library: PER_DIR NAMES none NAMES_PER_DIR zed.h PATHS $ROOT/a

title: Mode ONLY hides a library in CMAKE_PREFIX_PATH until the prefix is a root too
rules: [root-path.mode-variables, root-path.already-inside]
tree: {sysroot/: , deps/lib/$SHARED(zed): }
cache: {CMAKE_FIND_ROOT_PATH: $ROOT/sysroot, CMAKE_FIND_ROOT_PATH_MODE_LIBRARY: ONLY, CMAKE_PREFIX_PATH: $ROOT/deps}
steps:
  - find_library: HIDDEN zed
    expect: {HIDDEN: HIDDEN-NOTFOUND}
  - code: list(APPEND CMAKE_FIND_ROOT_PATH $ROOT/deps)
  - find_library: VISIBLE zed NO_CMAKE_SYSTEM_PATH
    expect: {VISIBLE: $ROOT/deps/lib/$SHARED(zed)}

title: Mode ONLY hides nothing while there is no root, and everything under a list of none
rules: [root-path.no-roots]
tree: {host/zed.h: }
steps:
  - code: |
      set(CMAKE_FIND_ROOT_PATH "")
      set(CMAKE_SYSROOT "")
  - find_path: NO_ROOT zed.h PATHS $ROOT/host ONLY_CMAKE_FIND_ROOT_PATH
    expect: {NO_ROOT: $ROOT/host}
  - code: |
      unset(CMAKE_SYSROOT)
      set(CMAKE_FIND_ROOT_PATH ";")
  - find_path: EMPTY_LIST zed.h PATHS $ROOT/host ONLY_CMAKE_FIND_ROOT_PATH
    expect: {EMPTY_LIST: EMPTY_LIST-NOTFOUND}

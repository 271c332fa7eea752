title: An entry from the command line gets its type and help from the call
rules: [search.untyped-entry, search.consistent-results]
matrix: {MINIMUM: ["3.6", "3.21"]}
tree: {a/zed.h: }
cache: {EXISTING: $ROOT/a/../a/, MISSING: $ROOT/b/../c, SWITCHED_OFF: OFF, EMPTY: "", FAILED: FAILED-NOTFOUND}
steps:
  - code: |
      if(NOT CMAKE_VERSION VERSION_LESS $MINIMUM)
        cmake_policy(VERSION $MINIMUM)
      endif()
  - find_path: EXISTING zed.h DOC "Zed's headers"
  - find_file: MISSING zed.h
  - find_library: SWITCHED_OFF zed
  - find_program: EMPTY zed DOC ""
  - find_path: FAILED zed.h PATHS $ROOT/a

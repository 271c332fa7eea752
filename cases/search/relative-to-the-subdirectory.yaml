title: The same relative directory means another place in a subdirectory
rules: [search.relative-directories]
tree:
  sub/CMakeLists.txt: find_path(BELOW zed.h PATHS rel NO_DEFAULT_PATH)
  sub/rel/zed.h:
steps:
  - code: |
      file(MAKE_DIRECTORY ${CMAKE_BINARY_DIR}/sub)
      find_path(TOP zed.h PATHS rel NO_DEFAULT_PATH)
      add_subdirectory($ROOT/sub sub)
    expect: {TOP: TOP-NOTFOUND, BELOW: $ROOT/sub/rel}

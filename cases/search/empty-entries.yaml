title: An empty entry is the current directory or nothing, depending on who lists it
rules: [search.empty-entries]
tree: {a/zed.h: }
env: {LEADING: ["", $ROOT/a], TRAILING: [$ROOT/none, ""], INCLUDE: ["", $ROOT/a]}
steps:
  - code: |
      file(WRITE ${CMAKE_SOURCE_DIR}/zed.h "")
      file(WRITE ${CMAKE_BINARY_DIR}/zed.h "")
  - find_path: ARGUMENT zed.h PATHS "" $ROOT/a NO_DEFAULT_PATH
  - find_path: SPLICED zed.h PATHS ENV LEADING NO_DEFAULT_PATH
  - find_path: SPLICED_LAST zed.h PATHS ENV TRAILING NO_DEFAULT_PATH
  - find_path: ENVIRONMENT zed.h
  - code: set(CMAKE_PREFIX_PATH ";$ROOT/a")
  - find_path: VARIABLE zed.h
    expect: {VARIABLE: $ROOT/a}

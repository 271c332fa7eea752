title: Relative directories start at the source directory, or from the environment at the working one
rules: [search.relative-directories]
env: {ZED_DIRS: rel, INCLUDE: rel}
steps:
  - code: |
      file(WRITE ${CMAKE_SOURCE_DIR}/rel/zed.h "")
      file(WRITE ${CMAKE_BINARY_DIR}/rel/zed.h "")
  - find_path: ARGUMENT zed.h PATHS rel NO_DEFAULT_PATH
  - find_path: SPLICED zed.h PATHS ENV ZED_DIRS NO_DEFAULT_PATH
  - find_path: ENVIRONMENT zed.h
  - code: set(CMAKE_INCLUDE_PATH rel)
  - find_path: VARIABLE zed.h
  - code: set(CMAKE_PREFIX_PATH ./rel/)
  - find_path: PREFIX zed.h NO_SYSTEM_ENVIRONMENT_PATH

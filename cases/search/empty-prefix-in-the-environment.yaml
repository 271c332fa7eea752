title: An empty prefix in the environment used to be the working directory
rules: [search.empty-entries]
tree: {a/zed.h: }
env: {CMAKE_PREFIX_PATH: ["", $ROOT/a]}
steps:
  - code: file(WRITE ${CMAKE_BINARY_DIR}/include/zed.h "")
  - find_path: ZED zed.h

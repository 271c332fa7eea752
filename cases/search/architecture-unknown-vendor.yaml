title: An architecture with an unknown vendor is first tried without it
rules: [search.architecture-unknown]
tree: {a/include/z80-unknown-none/zed.h: , a/include/z80-none/zed.h: , a/include/zed.h: }
cache: {CMAKE_PREFIX_PATH: $ROOT/a}
steps:
  - code: set(CMAKE_LIBRARY_ARCHITECTURE z80-unknown-none)
  - find_path: ZED zed.h
    order: true

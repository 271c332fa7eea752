title: Relative prefixes start from the current source directory
rules: [find_package.relative-prefixes]
tree:
  sub/CMakeLists.txt: |
    set(Zed_ROOT r)
    set(CMAKE_PREFIX_PATH v/../v/)
    find_package(Zed 1 QUIET HINTS h PATHS ./p)
    set(SEEN "${Zed_CONSIDERED_CONFIGS}" PARENT_SCOPE)
  sub/r/ZedConfig.cmake:
  sub/v/ZedConfig.cmake:
  sub/h/ZedConfig.cmake:
  sub/p/ZedConfig.cmake:
steps:
  - code: add_subdirectory("$ROOT/sub" sub)
    observe: [SEEN]

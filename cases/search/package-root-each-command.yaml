title: A package root is a prefix for headers, libraries and programs
rules: [search.package-root]
tree:
  modules/FindZed.cmake: |
    find_path(HEADERS zed.h)
    find_library(LIBRARY zed)
    find_program(PROGRAM zed)
  root/include/zed.h:
  root/lib/$SHARED(zed):
  root/bin/$EXE(zed):
  prefix/include/zed.h:
cache: {CMAKE_MODULE_PATH: $ROOT/modules, CMAKE_PREFIX_PATH: $ROOT/prefix, Zed_ROOT: $ROOT/root}
steps:
  - code: find_package(Zed)
    observe: [HEADERS, LIBRARY, PROGRAM]

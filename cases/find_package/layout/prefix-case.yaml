title: The letter case that a prefix, a suffix and <Pkg>_DIR come back in
rules: [find_package.windows-case]
platforms: [windows]
tree:
  Apps/Lib/CMake/zed/Sub/zedconfig.cmake: set(HERE "${CMAKE_CURRENT_LIST_FILE}")
steps:
  - find_package: Zed PATHS $ROOT/apps PATH_SUFFIXES SUB
    observe: [HERE]
  - code: set(Zed_DIR "$ROOT/APPS/lib/cmake/ZED/sub")
  - find_package: Zed
    observe: [HERE]

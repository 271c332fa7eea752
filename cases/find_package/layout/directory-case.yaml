title: <name>* and (cmake|CMake) match in any letter case, lib/cmake only where the file system does
rules: [find_package.name-case-insensitive, find_package.windows-case]
tree:
  a/zED-x/ZedConfig.cmake:
  b/CMAKE/ZedConfig.cmake:
  c/lib/CMake/Zed/ZedConfig.cmake:
  d/LIB/Zed/ZedConfig.cmake:
  e/share/ZED/cMake/ZedConfig.cmake:
  f/cmake-3/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b, $ROOT/c, $ROOT/d, $ROOT/e, $ROOT/f]
steps:
  - find_package: Zed 1 QUIET
  - find_package: Zed
    order: true

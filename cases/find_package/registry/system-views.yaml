title: Both views of the system registry are read, the target's first
rules: [find_package.system-registry-views]
platforms: [windows]
tree:
  32/ZedConfig.cmake:
  64/ZedConfig.cmake:
registry:
  HKLM32/Software/Kitware/CMake/Packages/Zed: {entry: $ROOT/32}
  HKLM64/Software/Kitware/CMake/Packages/Zed: {entry: $ROOT/64}
steps:
  - find_package: Zed 1 QUIET
  - code: set(CMAKE_SIZEOF_VOID_P 8)
  - find_package: Zed 1 QUIET

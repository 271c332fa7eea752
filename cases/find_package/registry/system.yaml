title: The system package registry comes after the system prefixes and before PATHS
rules: [find_package.system-registry, find_package.registry-variables]
platforms: [windows]
tree:
  system/ZedConfig.cmake:
  registered/ZedConfig.cmake:
  guess/ZedConfig.cmake:
packages:
  system: {Zed: [$ROOT/registered]}
steps:
  - code: set(CMAKE_SYSTEM_PREFIX_PATH "$ROOT/system")
  - find_package: Zed 1 QUIET PATHS $ROOT/guess
  - find_package: Zed 1 QUIET NO_CMAKE_SYSTEM_PACKAGE_REGISTRY
  - find_package: Zed 1 QUIET NO_DEFAULT_PATH
  - code: set(CMAKE_FIND_PACKAGE_NO_SYSTEM_PACKAGE_REGISTRY ON)
  - find_package: Zed 1 QUIET
  - code: set(CMAKE_FIND_USE_SYSTEM_PACKAGE_REGISTRY ON)
  - find_package: Zed 1 QUIET
  - code: set(CMAKE_FIND_USE_SYSTEM_PACKAGE_REGISTRY OFF)
  - find_package: Zed 1 QUIET

title: Outside Windows the system registry's switches are accepted, and leave the user registry alone
rules: [find_package.registry-variables]
platforms: [linux, macos]
tree: {registered/ZedConfig.cmake: , guess/ZedConfig.cmake: }
packages:
  user: {Zed: [$ROOT/registered]}
steps:
  - find_package: Zed 1 QUIET PATHS $ROOT/guess NO_CMAKE_SYSTEM_PACKAGE_REGISTRY
    expect: &both {Zed_CONSIDERED_CONFIGS: [$ROOT/registered/ZedConfig.cmake, $ROOT/guess/ZedConfig.cmake]}
  - code: set(CMAKE_FIND_PACKAGE_NO_SYSTEM_PACKAGE_REGISTRY ON)
  - find_package: Zed 1 QUIET PATHS $ROOT/guess
    expect: *both
  - code: set(CMAKE_FIND_USE_SYSTEM_PACKAGE_REGISTRY OFF)
  - find_package: Zed 1 QUIET PATHS $ROOT/guess
    expect: *both
  - code: set(CMAKE_FIND_USE_SYSTEM_PACKAGE_REGISTRY ON)
  - find_package: Zed 1 QUIET PATHS $ROOT/guess
    expect: *both

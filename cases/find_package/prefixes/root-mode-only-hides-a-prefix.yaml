title: Root mode ONLY hides a package in CMAKE_PREFIX_PATH
rules: [find_package.root-mode]
tree:
  sysroot/:
  mine/lib/cmake/Zed/ZedConfig.cmake:
toolchain: |
  set(CMAKE_FIND_ROOT_PATH "$ROOT/sysroot")
  set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
cache:
  CMAKE_PREFIX_PATH: $ROOT/mine
steps:
  - find_package: Zed QUIET
    expect: {Zed_FOUND: 0}
  - code: list(APPEND CMAKE_FIND_ROOT_PATH "$ROOT/mine")
  - find_package: Zed
    expect: {Zed_FOUND: 1}
    platforms: [linux, macos]
  - find_package: Zed
    expect: {Zed_FOUND: 1}
    platforms: [windows]
    releases: ">=3.23"
  # Before 3.23 a root does not contain itself. Elsewhere the system prefix `/` leads to it all the same.
  - find_package: Zed QUIET
    expect: {Zed_FOUND: 0}
    platforms: [windows]
    releases: "<3.23"

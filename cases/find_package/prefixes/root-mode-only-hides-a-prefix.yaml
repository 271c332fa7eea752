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

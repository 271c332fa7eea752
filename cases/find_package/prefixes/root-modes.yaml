title: Prefixes are tried under each root, then the sysroot, then as they are, as the mode allows
rules: [find_package.re-rooting, find_package.root-mode, find_package.root-options]
platforms: [linux, macos]
tree:
  r1/p/ZedConfig.cmake:
  r1/q/ZedConfig.cmake:
  r2/p/ZedConfig.cmake:
  sys/p/ZedConfig.cmake:
  host/ZedConfig.cmake:
  stage/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: [$ROOT/host, /p, /q]
steps:
  - code: |
      set(CMAKE_FIND_ROOT_PATH "$ROOT/r1" "$ROOT/r2")
      set(CMAKE_SYSROOT "$ROOT/sys")
      set(CMAKE_STAGING_PREFIX "$ROOT/stage")
  - find_package: Zed 1 QUIET PATHS $ROOT/stage
  - find_package: Zed 1 QUIET PATHS $ROOT/stage ONLY_CMAKE_FIND_ROOT_PATH
  - find_package: Zed 1 QUIET NO_CMAKE_FIND_ROOT_PATH
  - code: set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE NEVER)
  - find_package: Zed 1 QUIET
  - find_package: Zed 1 QUIET CMAKE_FIND_ROOT_PATH_BOTH

format: 2
recorded:
  linux native: 3.6-4.5 3.19 4.1.0 4.1.2 every-patch
  macos darwin-target: 3.6-4.5 3.19 4.1.0 4.1.2 every-patch
  windows wine: 3.6-4.5 4.1.0 4.1.2
case: d63e6328bf74ef5c
step 1:
  Zed (order):
    - $ROOT/a/ZedConfig.cmake
    - $ROOT/a/y/z/ZedConfig.cmake
    - $ROOT/a/x/ZedConfig.cmake
    - $ROOT/a/cmake/ZedConfig.cmake
    - $ROOT/a/lib/cmake/zed/x/ZedConfig.cmake
  Zed_CONFIG: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a
  Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 2:
  Zed_CONSIDERED_CONFIGS:
    linux 3.6-4.0 4.1.0 4.1.2, macos 3.6-4.0 4.1.0 4.1.2: $ROOT/a/ZedConfig.cmake;$ROOT/a/ZedConfig.cmake;$ROOT/a/x/ZedConfig.cmake;$ROOT/a/./x/ZedConfig.cmake;$ROOT/a/y/../x/ZedConfig.cmake;$ROOT/a/x//ZedConfig.cmake;$ROOT/a/cmake/ZedConfig.cmake;$ROOT/a/lib/cmake/zed/x/ZedConfig.cmake;$ROOT/a/lib/cmake/zed/./x/ZedConfig.cmake;$ROOT/a/lib/cmake/zed/x//ZedConfig.cmake
    linux 4.1-4.5, macos 4.1-4.5: $ROOT/a/ZedConfig.cmake;$ROOT/a/ZedConfig.cmake;$ROOT/a/x/ZedConfig.cmake;$ROOT/a/x/ZedConfig.cmake;$ROOT/a/x/ZedConfig.cmake;$ROOT/a/x/ZedConfig.cmake;$ROOT/a/cmake/ZedConfig.cmake;$ROOT/a/lib/cmake/zed/x/ZedConfig.cmake;$ROOT/a/lib/cmake/zed/x/ZedConfig.cmake;$ROOT/a/lib/cmake/zed/x/ZedConfig.cmake
    windows 3.6-4.0 4.1.0 4.1.2: $ROOT/a/ZedConfig.cmake;$ROOT/a/ZedConfig.cmake;$ROOT/a/x/ZedConfig.cmake;$ROOT/a/./x/ZedConfig.cmake;$ROOT/a/y/../x/ZedConfig.cmake;$ROOT/a/x//ZedConfig.cmake;$ROOT/a/cmake/ZedConfig.cmake;$ROOT/a/lib/cmake/zed/x/ZedConfig.cmake;$ROOT/a/lib/cmake/zed/./x/ZedConfig.cmake;$ROOT/a/lib/cmake/zed/y/../x/ZedConfig.cmake;$ROOT/a/lib/cmake/zed/x//ZedConfig.cmake
    windows 4.1-4.5: $ROOT/a/ZedConfig.cmake;$ROOT/a/ZedConfig.cmake;$ROOT/a/x/ZedConfig.cmake;$ROOT/a/x/ZedConfig.cmake;$ROOT/a/x/ZedConfig.cmake;$ROOT/a/x/ZedConfig.cmake;$ROOT/a/cmake/ZedConfig.cmake;$ROOT/a/lib/cmake/zed/x/ZedConfig.cmake;$ROOT/a/lib/cmake/zed/x/ZedConfig.cmake;$ROOT/a/lib/cmake/zed/x/ZedConfig.cmake;$ROOT/a/lib/cmake/zed/x/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    linux, macos: unknown;unknown;unknown;unknown;unknown;unknown;unknown;unknown;unknown;unknown
    windows: unknown;unknown;unknown;unknown;unknown;unknown;unknown;unknown;unknown;unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success

format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 4b1593fff3ef8362
step 1:
  Zed (order):
    3.6:
      - $ROOT/a/ZedConfig.cmake
      - $ROOT/a/cmake/ZedConfig.cmake
      - $ROOT/a/zed-1/ZedConfig.cmake
      - $ROOT/a/zed-1/cmake/ZedConfig.cmake
      - $ROOT/a/lib/cmake/zed/ZedConfig.cmake
      - $ROOT/a/share/cmake/zed/ZedConfig.cmake
      - $ROOT/a/lib/zed/ZedConfig.cmake
      - $ROOT/a/share/zed/ZedConfig.cmake
      - $ROOT/a/lib/zed/cmake/ZedConfig.cmake
      - $ROOT/b/ZedConfig.cmake
    3.7-3.24:
      - $ROOT/a/ZedConfig.cmake
      - $ROOT/a/cmake/ZedConfig.cmake
      - $ROOT/a/zed-1/ZedConfig.cmake
      - $ROOT/a/zed-1/cmake/ZedConfig.cmake
      - $ROOT/a/lib/cmake/zed/ZedConfig.cmake
      - $ROOT/a/share/cmake/zed/ZedConfig.cmake
      - $ROOT/a/lib/zed/ZedConfig.cmake
      - $ROOT/a/share/zed/ZedConfig.cmake
      - $ROOT/a/lib/zed/cmake/ZedConfig.cmake
      - $ROOT/a/zed-1/lib/cmake/zed/ZedConfig.cmake
      - $ROOT/a/zed-1/share/zed/ZedConfig.cmake
      - $ROOT/a/zed-1/lib/zed/cmake/ZedConfig.cmake
      - $ROOT/b/ZedConfig.cmake
    3.25-4.5:
      - $ROOT/a/ZedConfig.cmake
      - $ROOT/a/cmake/ZedConfig.cmake
      - $ROOT/a/zed-1/ZedConfig.cmake
      - $ROOT/a/zed-1/cmake/ZedConfig.cmake
      - $ROOT/a/zed-1/cmake/zed/ZedConfig.cmake
      - $ROOT/a/lib/cmake/zed/ZedConfig.cmake
      - $ROOT/a/share/cmake/zed/ZedConfig.cmake
      - $ROOT/a/lib/zed/ZedConfig.cmake
      - $ROOT/a/share/zed/ZedConfig.cmake
      - $ROOT/a/lib/zed/cmake/ZedConfig.cmake
      - $ROOT/a/zed-1/lib/cmake/zed/ZedConfig.cmake
      - $ROOT/a/zed-1/share/zed/ZedConfig.cmake
      - $ROOT/a/zed-1/lib/zed/cmake/ZedConfig.cmake
      - $ROOT/b/ZedConfig.cmake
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
run:
  result: success

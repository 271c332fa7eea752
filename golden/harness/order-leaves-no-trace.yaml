format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 5707e38ace0c018f
step 1:
  HEADER: $ROOT/a/include
  HEADER (cache): PATH=$ROOT/a/include (mine)
  HEADER (order): [$ROOT/a/include, $ROOT/b/include]
step 2:
  LIBRARY:
    linux, macos: $ROOT/a/lib/libzed.a
    windows: $ROOT/a/lib/zed.lib
  LIBRARY (cache):
    linux, macos: FILEPATH=$ROOT/a/lib/libzed.a (Path to a library.)
    windows: FILEPATH=$ROOT/a/lib/zed.lib (Path to a library.)
  LIBRARY (order):
    linux, macos: [$ROOT/a/lib/libzed.a, $ROOT/b/lib/libzed.a]
    windows: [$ROOT/a/lib/zed.lib, $ROOT/b/lib/zed.lib]
step 3:
  Zed (order): [$ROOT/a/cmake/ZedConfig.cmake, $ROOT/b/cmake/ZedConfig.cmake]
  Zed_CONFIG: $ROOT/a/cmake/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/a/cmake/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a/cmake
  Zed_DIR (cache): PATH=$ROOT/a/cmake (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 4:
  AGAIN:
    linux, macos: $ROOT/a/lib/libzed.a
    windows: $ROOT/a/lib/zed.lib
  AGAIN (cache):
    linux, macos: FILEPATH=$ROOT/a/lib/libzed.a (Path to a library.)
    windows: FILEPATH=$ROOT/a/lib/zed.lib (Path to a library.)
  HEADER: $ROOT/a/include
  HEADER (cache): PATH=$ROOT/a/include (mine)
  Zed_DIR: $ROOT/a/cmake
  Zed_DIR (cache): PATH=$ROOT/a/cmake (The directory containing a CMake configuration file for Zed.)
run:
  result: success

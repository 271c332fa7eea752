format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
step 3:
  Zed_CONFIG: $ROOT/a/lib/cmake/Zed/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/a/lib/cmake/Zed/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a/lib/cmake/Zed
  Zed_DIR (cache): PATH=$ROOT/a/lib/cmake/Zed (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 4:
  ENV{FROM_PRELOAD}: yes
  SECOND: $ROOT/a
  SECOND (cache): STRING=$ROOT/a ()
  SEEN: given $SOURCE
  SEEN (cache): STRING=given $SOURCE ()
run:
  result: success
run 2:
  result: success

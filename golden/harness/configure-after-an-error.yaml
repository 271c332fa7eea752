format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: ccf7a830577a9126
step 2:
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
step 3:
  ENV{LATER}: set
  KEPT: yes
  KEPT (cache): STRING=yes ()
step 4:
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
run:
  diagnostics: [error at step 2]
  result: error before the end of step 2
run 2:
  result: success

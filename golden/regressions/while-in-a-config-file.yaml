format: 2
recorded:
  linux native: 3.20-3.31 3.22.0 3.22.1 3.22.2 every-patch
  macos darwin-target: 3.20-3.31 3.22.0 3.22.1 3.22.2 every-patch
  windows wine: 3.20-3.31 3.22.0 3.22.1 3.22.2
case: dea57d1b768ab5e1
step 1:
  Zed_CONFIG:
    3.20-3.31: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.20-3.31: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.20-3.31: unknown
  Zed_DIR: $ROOT/a
  Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND:
    3.20-3.31: 1
  Zed_LOADED:
    3.20-3.31: TRUE
  Zed_VERSION_COUNT:
    3.20-3.31: 0
  Zed_VERSION_MAJOR:
    3.20-3.31: 0
  Zed_VERSION_MINOR:
    3.20-3.31: 0
  Zed_VERSION_PATCH:
    3.20-3.31: 0
  Zed_VERSION_TWEAK:
    3.20-3.31: 0
run:
  diagnostics:
    3.22.0 3.22.1 3.22.2: ["error at $ROOT/a/ZedConfig.cmake:1"]
    3.24-3.31: ["author warning at $ROOT/a/ZedConfig.cmake:1"]
  result:
    3.20-3.31: success
    3.22.0 3.22.1 3.22.2: error before the end of step 1

format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: 100052e14994ed05
step 1:
  ZED_ROOT: $ROOT/upper-v
  Zed (order):
    3.6-3.11: []
    3.12-3.26:
      - $ROOT/v1/ZedConfig.cmake
      - $ROOT/v2/ZedConfig.cmake
      - $ROOT/e1/ZedConfig.cmake
      - $ROOT/e2/ZedConfig.cmake
    3.27-4.5:
      - $ROOT/v1/ZedConfig.cmake
      - $ROOT/v2/ZedConfig.cmake
      - $ROOT/upper-v/ZedConfig.cmake
      - $ROOT/e1/ZedConfig.cmake
      - $ROOT/e2/ZedConfig.cmake
      - $ROOT/upper-e/ZedConfig.cmake
  Zed_CONFIG:
    3.12-4.5: $ROOT/v1/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.6-3.11: ""
    3.12-4.5: $ROOT/v1/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.6-3.11: ""
    3.12-4.5: unknown
  Zed_DIR:
    3.6-3.11: Zed_DIR-NOTFOUND
    3.12-4.5: $ROOT/v1
  Zed_DIR (cache):
    3.6-3.11: PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
    3.12-4.5: PATH=$ROOT/v1 (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND:
    3.6-3.11: 0
    3.12-4.5: 1
  Zed_ROOT: $ROOT/v1;$ROOT/v2
  Zed_VERSION_COUNT:
    3.12-4.5: 0
  Zed_VERSION_MAJOR:
    3.12-4.5: 0
  Zed_VERSION_MINOR:
    3.12-4.5: 0
  Zed_VERSION_PATCH:
    3.12-4.5: 0
  Zed_VERSION_TWEAK:
    3.12-4.5: 0
run:
  diagnostics:
    3.6-3.11: [warning at step 1]
  result: success

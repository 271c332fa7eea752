format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 9f2967f0af5064bd
step 1:
  Zed_CONSIDERED_CONFIGS:
    3.6: $ROOT/a/zed/ZedConfig.cmake;$ROOT/a/zed/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake
    3.7-3.14: $ROOT/a/zed/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake;$ROOT/a/zed/ZedConfig.cmake
    3.15-4.5: $ROOT/a/zed/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake;(unspecified)
  Zed_CONSIDERED_VERSIONS:
    3.6-3.14: unknown;unknown;unknown
    3.15-4.5: unknown;unknown;(unspecified)
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 2:
  Zed_CONSIDERED_CONFIGS:
    3.6: $ROOT/a/zed/ZedConfig.cmake;$ROOT/a/zed/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake
    3.7-3.14: $ROOT/a/zed/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake;$ROOT/a/zed/ZedConfig.cmake
    3.15-4.5: $ROOT/a/zed/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake;(unspecified)
  Zed_CONSIDERED_VERSIONS:
    3.6-3.14: unknown;unknown;unknown
    3.15-4.5: unknown;unknown;(unspecified)
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 3:
  Zed_CONSIDERED_CONFIGS: $ROOT/a/zed/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake;$ROOT/a/zed/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown;unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 4:
  Zed_CONSIDERED_CONFIGS: $ROOT/a/zed/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake;$ROOT/a/zed/ZedConfig.cmake
run:
  diagnostics: [warning at step 1]
  result: success

format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: d415f7ce53e062c4
step 1:
  Zed_CONSIDERED_CONFIGS:
    3.6: $ROOT/a/zed/ZedConfig.cmake;$ROOT/a/zed/ZedConfig.cmake;$ROOT/b/zed/ZedConfig.cmake;$ROOT/b/zed/ZedConfig.cmake;$ROOT/c/ZedConfig.cmake
    3.7-3.14: $ROOT/a/zed/ZedConfig.cmake;$ROOT/b/zed/ZedConfig.cmake;$ROOT/c/ZedConfig.cmake;$ROOT/a/zed/ZedConfig.cmake;$ROOT/b/zed/ZedConfig.cmake
    3.15-4.5: $ROOT/a/zed/ZedConfig.cmake;$ROOT/b/zed/ZedConfig.cmake;$ROOT/c/ZedConfig.cmake;(unspecified);(unspecified)
  Zed_CONSIDERED_VERSIONS:
    3.6: 1.1;1.1;1.2;1.2;1.3
    3.7-3.14: 1.1;1.2;1.3;1.1;1.2
    3.15-4.5: 1.1;1.2;1.3;(unspecified);(unspecified)
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 2:
  Zed_CONSIDERED_CONFIGS: $ROOT/a/zed/ZedConfig.cmake;$ROOT/a/zed/ZedConfig.cmake;$ROOT/b/zed/ZedConfig.cmake;$ROOT/b/zed/ZedConfig.cmake;$ROOT/c/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: 1.1;1.1;1.2;1.2;1.3
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 3:
  Zed_CONSIDERED_CONFIGS: $ROOT/a/zed/ZedConfig.cmake;$ROOT/a/zed/ZedConfig.cmake;$ROOT/b/zed/ZedConfig.cmake;$ROOT/b/zed/ZedConfig.cmake;$ROOT/c/ZedConfig.cmake;$ROOT/d/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: 1.1;1.1;1.2;1.2;1.3;3.0
  Zed_DIR: $ROOT/d
  Zed_DIR (cache): PATH=$ROOT/d (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
  Zed_VERSION: 3.0
  Zed_VERSION_COUNT: 2
  Zed_VERSION_MAJOR: 3
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  diagnostics: [warning at step 1, warning at step 3]
  result: success

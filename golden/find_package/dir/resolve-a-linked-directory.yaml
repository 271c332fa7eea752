format: 2
recorded:
  linux native: 3.14-4.5 3.19 4.1.0 4.1.2 every-patch
  macos darwin-target: 3.14-4.5 3.19 4.1.0 4.1.2 every-patch
  windows wine: 3.14-4.5 4.1.0 4.1.2
case: 62fe2843a62f8f5c
step 1:
  Zed_CONFIG:
    linux, macos, windows 4.0-4.5 4.1.0 4.1.2: $ROOT/real/Zed/ZedConfig.cmake
    windows 3.14-3.31: $ROOT/a/Zed/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.14-4.0 4.1.0 4.1.2: $ROOT/a/Zed/ZedConfig.cmake
    4.1-4.5: $ROOT/real/Zed/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR:
    linux, macos, windows 4.0-4.5 4.1.0 4.1.2: $ROOT/real/Zed
    windows 3.14-3.31: $ROOT/a/Zed
  Zed_DIR (cache):
    linux, macos, windows 4.0-4.5 4.1.0 4.1.2: PATH=$ROOT/real/Zed (The directory containing a CMake configuration file for Zed.)
    windows 3.14-3.31: PATH=$ROOT/a/Zed (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success

format: 2
recorded:
  linux native: 3.6-4.5 3.19 4.1.0 4.1.2 every-patch
  macos darwin-target: 3.6-4.5 3.19 4.1.0 4.1.2 every-patch
  windows wine: 3.6-4.5 4.1.0 4.1.2
case: ee9306e25780c3ec
step 2:
  LOADED:
    linux 3.6-3.31, macos 3.6-3.31, windows: spelled
    linux 4.0-4.5 4.1.0 4.1.2, macos 4.0-4.5 4.1.0 4.1.2: real
  Zed_CONFIG:
    3.6-3.31: $ROOT/a/link/../pkg/ZedConfig.cmake
    linux 4.0-4.5 4.1.0 4.1.2, macos 4.0-4.5 4.1.0 4.1.2: $ROOT/real/pkg/ZedConfig.cmake
    windows 4.0-4.5 4.1.0 4.1.2: $ROOT/a/pkg/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.6-4.0 4.1.0 4.1.2: $ROOT/a/link/../pkg/ZedConfig.cmake
    linux 4.1-4.5, macos 4.1-4.5: $ROOT/real/pkg/ZedConfig.cmake
    windows 4.1-4.5: $ROOT/a/pkg/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a/link/../pkg
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success

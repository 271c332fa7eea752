format: 2
recorded:
  linux native: 4.2-4.5 every-patch
  macos darwin-target: 4.2-4.5 every-patch
  windows wine: 4.2-4.5
matrix:
  - row: OPEN=function(look), CLOSE=endfunction() look()
    case: 5610597057b5710a
    step 1:
      SEEN: inner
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
  - row: OPEN=macro(look), CLOSE=endmacro() look()
    case: 8475ef6a7d420665
    step 1:
      SEEN: inner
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
  - row: OPEN=block(), CLOSE=endblock()
    case: 986f81c08c48a786
    step 1:
      SEEN: inner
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

format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  macos darwin-target: 4.3-4.5 every-patch
  windows wine: 4.3-4.5
matrix:
  - row: KEYWORD=HINTS
    case: 919197f47d312775
    step 1:
      Yak_DIR: Yak_DIR-NOTFOUND
      Yak_DIR (cache): PATH=Yak_DIR-NOTFOUND (The directory containing a CMake configuration file for Yak.)
      Zed_CONFIG: $ROOT/h/cps/Zed.cps
      Zed_CONSIDERED_CONFIGS: $ROOT/h/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS: unknown
      Zed_DIR: $ROOT/h/cps
      Zed_DIR (cache): PATH=$ROOT/h/cps (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION_COUNT: 0
      Zed_VERSION_MAJOR: 0
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    run:
      diagnostics: [error at step 1]
      result: error
  - row: KEYWORD=PATHS
    case: c72b7eb7b877888e
    step 1:
      Yak_DIR: Yak_DIR-NOTFOUND
      Yak_DIR (cache): PATH=Yak_DIR-NOTFOUND (The directory containing a CMake configuration file for Yak.)
      Zed_CONFIG: $ROOT/h/cps/Zed.cps
      Zed_CONSIDERED_CONFIGS: $ROOT/h/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS: unknown
      Zed_DIR: $ROOT/h/cps
      Zed_DIR (cache): PATH=$ROOT/h/cps (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION_COUNT: 0
      Zed_VERSION_MAJOR: 0
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    run:
      diagnostics: [error at step 1]
      result: error

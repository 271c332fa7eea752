format: 1
recorded:
  linux native: 4.3-4.5
  macos darwin-target: 4.3-4.5
  windows wine: 4.5
matrix:
  - row: KEYWORD=HINTS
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

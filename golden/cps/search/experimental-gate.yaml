format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: KEY=e82e467b-f997-4464-8ace-b00808fff261
    case: e8fbdbf3ed588937
    step 2:
      Yak_CONSIDERED_CONFIGS: ""
      Yak_CONSIDERED_VERSIONS: ""
      Yak_FOUND: 0
    step 3:
      Zed_CONFIG:
        4.0-4.5: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_CONFIGS:
        3.6-3.31: ""
        4.0-4.5: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS:
        3.6-3.31: ""
        4.0-4.5: unknown
      Zed_DIR:
        3.6-3.31: Zed_DIR-NOTFOUND
        4.0-4.5: $ROOT/a/cps
      Zed_DIR (cache):
        3.6-3.31: PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
        4.0-4.5: PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND:
        3.6-3.31: 0
        4.0-4.5: 1
      Zed_VERSION_COUNT:
        4.0-4.5: 0
      Zed_VERSION_MAJOR:
        4.0-4.5: 0
      Zed_VERSION_MINOR:
        4.0-4.5: 0
      Zed_VERSION_PATCH:
        4.0-4.5: 0
      Zed_VERSION_TWEAK:
        4.0-4.5: 0
    step 4:
      Zed_CONFIG:
        4.0-4.5: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_CONFIGS:
        3.6-3.31: ""
        4.0-4.5: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS:
        3.6-3.31: ""
        4.0-4.5: unknown
      Zed_DIR:
        3.6-3.31: Zed_DIR-NOTFOUND
        4.0-4.5: $ROOT/a/cps
      Zed_DIR (cache):
        3.6-3.31: PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
        4.0-4.5: PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND:
        3.6-3.31: 0
        4.0-4.5: 1
      Zed_VERSION_COUNT:
        4.0-4.5: 0
      Zed_VERSION_MAJOR:
        4.0-4.5: 0
      Zed_VERSION_MINOR:
        4.0-4.5: 0
      Zed_VERSION_PATCH:
        4.0-4.5: 0
      Zed_VERSION_TWEAK:
        4.0-4.5: 0
    run:
      diagnostics:
        4.0-4.2: [author warning at step 3]
      result: success
  - row: KEY=ON
    case: a7778efae88934e8
    step 2:
      Yak_CONSIDERED_CONFIGS: ""
      Yak_CONSIDERED_VERSIONS: ""
      Yak_FOUND: 0
    step 3:
      Zed_CONFIG:
        4.3-4.5: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_CONFIGS:
        3.6-4.2: ""
        4.3-4.5: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS:
        3.6-4.2: ""
        4.3-4.5: unknown
      Zed_DIR:
        3.6-4.2: Zed_DIR-NOTFOUND
        4.3-4.5: $ROOT/a/cps
      Zed_DIR (cache):
        3.6-4.2: PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
        4.3-4.5: PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND:
        3.6-4.2: 0
        4.3-4.5: 1
      Zed_VERSION_COUNT:
        4.3-4.5: 0
      Zed_VERSION_MAJOR:
        4.3-4.5: 0
      Zed_VERSION_MINOR:
        4.3-4.5: 0
      Zed_VERSION_PATCH:
        4.3-4.5: 0
      Zed_VERSION_TWEAK:
        4.3-4.5: 0
    step 4:
      Zed_CONFIG:
        4.3-4.5: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_CONFIGS:
        3.6-4.2: ""
        4.3-4.5: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS:
        3.6-4.2: ""
        4.3-4.5: unknown
      Zed_DIR:
        3.6-4.2: Zed_DIR-NOTFOUND
        4.3-4.5: $ROOT/a/cps
      Zed_DIR (cache):
        3.6-4.2: PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
        4.3-4.5: PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND:
        3.6-4.2: 0
        4.3-4.5: 1
      Zed_VERSION_COUNT:
        4.3-4.5: 0
      Zed_VERSION_MAJOR:
        4.3-4.5: 0
      Zed_VERSION_MINOR:
        4.3-4.5: 0
      Zed_VERSION_PATCH:
        4.3-4.5: 0
      Zed_VERSION_TWEAK:
        4.3-4.5: 0
    run:
      diagnostics:
        4.1-4.2: [author warning at step 3]
      result: success

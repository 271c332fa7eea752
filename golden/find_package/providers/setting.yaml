format: 2
recorded:
  linux native: 3.24-4.5 every-patch
  macos darwin-target: 3.24-4.5 every-patch
  windows wine: 3.24-4.5
matrix:
  - row: ARGUMENTS=second SUPPORTED_METHODS FETCHCONTENT_MAKEAVAILABLE_SERIAL FIND_PACKAGE
    case: 029a44c142c62618
    step 2:
      FETCHER: second
      VIA: second
      Zed_CONSIDERED_CONFIGS: ""
      Zed_CONSIDERED_VERSIONS: ""
      Zed_DIR: Zed_DIR-NOTFOUND
      Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 0
    run:
      result: success
  - row: ARGUMENTS=SECOND SUPPORTED_METHODS FIND_PACKAGE
    case: f42fdb32c4ed76d9
    step 2:
      FETCHER: ""
      VIA: second
      Zed_CONSIDERED_CONFIGS: ""
      Zed_CONSIDERED_VERSIONS: ""
      Zed_DIR: Zed_DIR-NOTFOUND
      Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 0
    run:
      result: success
  - row: ARGUMENTS=second SUPPORTED_METHODS FETCHCONTENT_MAKEAVAILABLE_SERIAL
    case: cbf03501f5e78c22
    step 2:
      FETCHER: second
      Zed_CONSIDERED_CONFIGS: ""
      Zed_CONSIDERED_VERSIONS: ""
      Zed_DIR: Zed_DIR-NOTFOUND
      Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 0
    run:
      result: success
  - row: ARGUMENTS=""
    case: f47a3fe9d854698e
    step 2:
      FETCHER: ""
      Zed_CONSIDERED_CONFIGS: ""
      Zed_CONSIDERED_VERSIONS: ""
      Zed_DIR: Zed_DIR-NOTFOUND
      Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 0
    run:
      result: success
  - row: ARGUMENTS="" SUPPORTED_METHODS FIND_PACKAGE
    case: 14bbb077f3351415
    run:
      diagnostics: ["error at $ROOT/provider.cmake:8"]
      result: error before the end of step 1
  - row: ARGUMENTS=second
    case: 143710f29d995ac3
    run:
      diagnostics: ["error at $ROOT/provider.cmake:8"]
      result: error before the end of step 1
  - row: ARGUMENTS=second extra SUPPORTED_METHODS FIND_PACKAGE
    case: 47695a0ba97c96de
    run:
      diagnostics: ["error at $ROOT/provider.cmake:8"]
      result: error before the end of step 1
  - row: ARGUMENTS=second SUPPORTED_METHODS FIND_FILE
    case: 2192dc397799d3a3
    run:
      diagnostics: ["error at $ROOT/provider.cmake:8"]
      result: error before the end of step 1
  - row: ARGUMENTS=undefined SUPPORTED_METHODS FIND_PACKAGE
    case: d28b1a44fcf81dfb
    run:
      diagnostics: ["error at $ROOT/provider.cmake:8"]
      result: error before the end of step 1

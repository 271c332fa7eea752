format: 1
recorded:
  linux native: 3.24-4.5
  macos darwin-target: 3.24-4.5
  windows wine: 3.24 3.27-3.28 3.31 4.5
matrix:
  - row: ARGUMENTS=second SUPPORTED_METHODS FETCHCONTENT_MAKEAVAILABLE_SERIAL FIND_PACKAGE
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
    run:
      diagnostics: ["error at $ROOT/provider.cmake:8"]
      result: error before the end of step 1
  - row: ARGUMENTS=second
    run:
      diagnostics: ["error at $ROOT/provider.cmake:8"]
      result: error before the end of step 1
  - row: ARGUMENTS=second extra SUPPORTED_METHODS FIND_PACKAGE
    run:
      diagnostics: ["error at $ROOT/provider.cmake:8"]
      result: error before the end of step 1
  - row: ARGUMENTS=second SUPPORTED_METHODS FIND_FILE
    run:
      diagnostics: ["error at $ROOT/provider.cmake:8"]
      result: error before the end of step 1
  - row: ARGUMENTS=undefined SUPPORTED_METHODS FIND_PACKAGE
    run:
      diagnostics: ["error at $ROOT/provider.cmake:8"]
      result: error before the end of step 1

format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: ARGUMENTS=VERSION 1 NONE
    run:
      diagnostics: [error at step 1]
      result: error before the end of step 1
  - row: ARGUMENTS=NONE VERSION 1
    run:
      diagnostics: [error at step 1]
      result: error before the end of step 1
  - row: ARGUMENTS=VERSION 1 VERSION 2 LANGUAGES NONE
    run:
      diagnostics: [error at step 1]
      result: error before the end of step 1
  - row: ARGUMENTS=VERSION LANGUAGES NONE
    step 1:
      Zed_VERSION: ""
    run:
      diagnostics:
        3.12-4.5: [warning at step 1]
      result: success
  - row: ARGUMENTS=NONE LANGUAGES
    recorded:
      linux native: 3.6-4.5 3.19 4.1.0 every-patch
      macos darwin-target: 3.6-4.5 3.19 4.1.0 every-patch
      windows wine: 3.6-4.5 4.1.0
    step 1:
      Zed_VERSION:
        4.1.0: ""
    run:
      diagnostics:
        3.12-4.5 4.1.0: [warning at step 1]
      result: success
  - row: ARGUMENTS=Zed
    run:
      diagnostics:
        3.6-3.23: [error, error, error, error, error at step 1, error, error]
        3.24-4.5: [error, error, error at step 1, error, error]
      result: error before the end of step 1

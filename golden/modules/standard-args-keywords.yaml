format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: ARGUMENTS=HANDLE_COMPONENTS
    step 1:
      Zed_FOUND:
        3.18-4.5: TRUE
    run:
      diagnostics:
        3.6-3.17: [error at step 1]
      result:
        3.6-3.17: error before the end of step 1
        3.18-4.5: success
  - row: ARGUMENTS=REQUIRED_VARS UNIX REASON_FAILURE_MESSAGE why
    step 1:
      Zed_FOUND:
        linux 3.6-3.15, macos 3.6-3.15, windows: FALSE
        linux 3.16-4.5, macos 3.16-4.5: TRUE
    run:
      result: success
  - row: ARGUMENTS=REQUIRED_VARS UNIX FOUND_VAR OTHER
    run:
      diagnostics: [error at step 1]
      result: error before the end of step 1
  - row: ARGUMENTS=FOUND_VAR ZED_FOUND stray
    run:
      diagnostics: [error at step 1]
      result: error before the end of step 1
  - row: ARGUMENTS=CONFIG_MODE
    step 1:
      Zed_FOUND: FALSE
    run:
      result: success

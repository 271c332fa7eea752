format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
matrix:
  - row: TEXT=if(1)
    step 1:
      RAN:
        3.6-3.18: 1
    run:
      diagnostics:
        3.6-3.18: [error at step 1]
        3.20-4.5: ["error at $ROOT/x.cmake:2"]
      result:
        3.6-3.18: error
        3.20-4.5: error before the end of step 1
  - row: TEXT=endif()
    step 1:
      RAN:
        3.6-3.18: 2
    run:
      diagnostics: ["error at $ROOT/x.cmake:2"]
      result:
        3.6-3.18: error
        3.20-4.5: error before the end of step 1
  - row: TEXT=else()
    step 1:
      RAN:
        3.6-3.18: 2
    run:
      diagnostics: ["error at $ROOT/x.cmake:2"]
      result:
        3.6-3.18: error
        3.20-4.5: error before the end of step 1
  - row: TEXT=foreach(a 1)
    step 1:
      RAN:
        3.6-3.18: 1
    run:
      diagnostics:
        3.6-3.18: [error at step 1]
        3.20-4.5: ["error at $ROOT/x.cmake:2"]
      result:
        3.6-3.18: error
        3.20-4.5: error before the end of step 1

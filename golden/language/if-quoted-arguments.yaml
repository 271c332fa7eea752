format: 2
recorded:
  linux native: 3.6-3.31 3.19 every-patch
  macos darwin-target: 3.6-3.31 3.19 every-patch
  windows wine: 3.6-3.31
matrix:
  - row: SETTING=
    case: 13f82127d4675338
    step 1:
      R: variable
    run:
      diagnostics:
        3.6-3.26: ["author warning at $ROOT/x.cmake:4"]
        3.27-3.31: ["deprecation warning at $ROOT/x.cmake:1", "author warning at $ROOT/x.cmake:4"]
      result: success
  - row: SETTING=cmake_policy(SET CMP0054 OLD)
    case: adf05d9665588dc4
    step 1:
      R: variable
    run:
      diagnostics:
        3.11-3.26: ["deprecation warning at $ROOT/x.cmake:2"]
        3.27-3.31:
          - deprecation warning at $ROOT/x.cmake:1
          - deprecation warning at $ROOT/x.cmake:2
      result: success
  - row: SETTING=cmake_policy(SET CMP0054 NEW)
    case: a53f9b01eed41dc5
    run:
      diagnostics:
        3.27-3.31: ["deprecation warning at $ROOT/x.cmake:1"]
      result: success

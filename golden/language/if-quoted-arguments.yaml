format: 1
recorded:
  linux native: 3.6-3.31
  macos darwin-target: 3.6-3.31
  windows wine: 3.23-3.24 3.27-3.28 3.31
matrix:
  - row: SETTING=
    step 1:
      R: variable
    run:
      diagnostics:
        3.6-3.26: ["author warning at $ROOT/x.cmake:4"]
        3.27-3.31: ["deprecation warning at $ROOT/x.cmake:1", "author warning at $ROOT/x.cmake:4"]
      result: success
  - row: SETTING=cmake_policy(SET CMP0054 OLD)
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
    run:
      diagnostics:
        3.27-3.31: ["deprecation warning at $ROOT/x.cmake:1"]
      result: success

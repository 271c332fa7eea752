format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: BOUNDS=x
    case: eb6479bd6bb74998
    step 1:
      R:
        3.6-3.16: 0
    run:
      diagnostics:
        3.17-4.5: ["error at $ROOT/x.cmake:1"]
      result:
        3.6-3.16: success
        3.17-4.5: error before the end of step 1
  - row: BOUNDS=1 5 -1
    case: 58a407206eee767f
    run:
      diagnostics:
        3.6-3.16: ["error at $ROOT/x.cmake:1", "error at $ROOT/x.cmake:3"]
        3.17-4.5: ["error at $ROOT/x.cmake:1"]
      result:
        3.6-3.16: error
        3.17-4.5: error before the end of step 1

format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
matrix:
  - row: TEXT=set(a
    run:
      diagnostics:
        3.6-3.14: ["error at $ROOT/x.cmake:4", error at step 1]
        3.15-4.5: ["error at $ROOT/x.cmake:2", error at step 1]
      result: error
  - row: TEXT=set(a) set(b)
    run:
      diagnostics:
        3.6: ["error at $ROOT/x.cmake:2", error at step 1]
        3.7-4.5: ["error at $ROOT/x.cmake:2"]
      result:
        3.6: error
        3.7-4.5: error before the end of step 1
  - row: TEXT=set a
    run:
      diagnostics:
        3.6: ["error at $ROOT/x.cmake:2", error at step 1]
        3.7-4.5: ["error at $ROOT/x.cmake:2"]
      result:
        3.6: error
        3.7-4.5: error before the end of step 1
  - row: TEXT=set(a "b
    run:
      diagnostics:
        3.6: ["error at $ROOT/x.cmake:4", error at step 1]
        3.7-4.5: ["error at $ROOT/x.cmake:4"]
      result:
        3.6: error
        3.7-4.5: error before the end of step 1
  - row: TEXT=set(a [[b]]c)
    run:
      diagnostics:
        3.6: [error at step 1]
        3.7-4.5: ["error at $ROOT/x.cmake:2", error at step 1]
      result: error
  - row: TEXT=set(a "b"c)
    step 1:
      RAN: 1
    run:
      diagnostics:
        3.6: [author warning at step 1]
        3.7-4.5: ["author warning at $ROOT/x.cmake:2"]
      result: success

format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
matrix:
  - row: FLOOR=
    step 1:
      RAN:
        3.6-3.31: 1
    run:
      diagnostics:
        3.20-3.26: ["deprecation warning at $ROOT/x.cmake:3"]
        3.27-3.30:
          - deprecation warning at $ROOT/x.cmake:2
          - deprecation warning at $ROOT/x.cmake:3
        3.31:
          - deprecation warning at $ROOT/x.cmake:1
          - deprecation warning at $ROOT/x.cmake:2
          - deprecation warning at $ROOT/x.cmake:3
        4.0-4.5: ["deprecation warning at $ROOT/x.cmake:1", "error at $ROOT/x.cmake:2"]
      result:
        3.6-3.31: success
        4.0-4.5: error before the end of step 1
  - row: FLOOR=3.10
    step 1:
      RAN: 1
    run:
      diagnostics:
        3.20-3.26: ["deprecation warning at $ROOT/x.cmake:3"]
        3.27-3.30:
          - deprecation warning at $ROOT/x.cmake:2
          - deprecation warning at $ROOT/x.cmake:3
        3.31:
          - deprecation warning at $ROOT/x.cmake:1
          - deprecation warning at $ROOT/x.cmake:2
          - deprecation warning at $ROOT/x.cmake:3
      result: success

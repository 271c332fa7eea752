format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: FLOOR=
    case: 8420e2fcab6df4e4
    step 1:
      RAN:
        3.6-3.31: 1
    run:
      diagnostics:
        3.19-3.26: ["deprecation warning at $ROOT/x.cmake:3"]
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
    case: 1c6a697a6cd52315
    step 1:
      RAN: 1
    run:
      diagnostics:
        3.19-3.26: ["deprecation warning at $ROOT/x.cmake:3"]
        3.27-3.30:
          - deprecation warning at $ROOT/x.cmake:2
          - deprecation warning at $ROOT/x.cmake:3
        3.31:
          - deprecation warning at $ROOT/x.cmake:1
          - deprecation warning at $ROOT/x.cmake:2
          - deprecation warning at $ROOT/x.cmake:3
      result: success

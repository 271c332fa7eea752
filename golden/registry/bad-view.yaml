format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
matrix:
  - row: VIEW=
    case: ff527941c8ac6d97
    step 1:
      ZED:
        3.6-3.23: ZED-NOTFOUND
      ZED (cache):
        3.6-3.23: PATH=ZED-NOTFOUND (Path to a file.)
    run:
      diagnostics:
        3.24-4.5: [error at step 1]
      result:
        3.6-3.23: success
        3.24-4.5: error
  - row: VIEW=host
    case: 281e971318c32d13
    step 1:
      ZED:
        3.6-3.23: ZED-NOTFOUND
      ZED (cache):
        3.6-3.23: PATH=ZED-NOTFOUND (Path to a file.)
    run:
      diagnostics:
        3.24-4.5: [error at step 1]
      result:
        3.6-3.23: success
        3.24-4.5: error

format: 1
recorded:
  linux native: 3.6-4.5
matrix:
  - row: VIEW=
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

format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
matrix:
  - row: NAME=
    step 2:
      ZED:
        3.6-3.24: ZED-NOTFOUND
      ZED (cache):
        3.6-3.24: FILEPATH=ZED-NOTFOUND (Path to a file.)
    run:
      diagnostics:
        3.25-4.5: [error at step 2]
      result:
        3.6-3.24: success
        3.25-4.5: error
  - row: NAME=undefined
    step 2:
      ZED:
        3.6-3.24: ZED-NOTFOUND
      ZED (cache):
        3.6-3.24: FILEPATH=ZED-NOTFOUND (Path to a file.)
    run:
      diagnostics:
        3.25-4.5: [error at step 2]
      result:
        3.6-3.24: success
        3.25-4.5: error
  - row: NAME=A_MACRO
    step 2:
      ZED:
        3.6-3.24: ZED-NOTFOUND
      ZED (cache):
        3.6-3.24: FILEPATH=ZED-NOTFOUND (Path to a file.)
    run:
      diagnostics:
        3.25-4.5: [error at step 2]
      result:
        3.6-3.24: success
        3.25-4.5: error

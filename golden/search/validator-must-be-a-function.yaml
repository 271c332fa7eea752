format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: NAME=
    case: f16d43b3f68b684a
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
    case: 13d81659781b6c22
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
    case: bae91c2c002a2814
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

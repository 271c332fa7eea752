format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: MINIMUM=3.6
    case: 87065f44bf8f4ae8
    step 1:
      R: cached
      R (cache): STRING=cached ()
    run:
      diagnostics:
        3.31-4.5: [deprecation warning at step 1]
      result: success
  - row: MINIMUM=${CMAKE_VERSION}
    case: a2f5c93d8622231c
    step 1:
      R:
        3.6-3.20: cached
        3.21-4.5: normal
      R (cache): STRING=cached ()
    run:
      result: success

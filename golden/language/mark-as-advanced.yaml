format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: MINIMUM=3.6
    case: 1fef6ce07b43cd0e
    step 1:
      MISSING (cache):
        3.6-3.26: UNINITIALIZED= ((This variable does not exist and should not be used))
        3.27-4.5: UNINITIALIZED= ()
      R: 0
    run:
      diagnostics:
        3.31-4.5: [deprecation warning at step 1]
      result: success
  - row: MINIMUM=${CMAKE_VERSION}
    case: a1f685f2b1aa9b72
    step 1:
      MISSING (cache):
        3.6-3.16: UNINITIALIZED= ((This variable does not exist and should not be used))
      R: 0
    run:
      result: success

format: 2
recorded:
  linux native: 3.6-4.5 3.19 3.22.0 3.22.1 3.22.2 every-patch
  macos darwin-target: 3.6-4.5 3.19 3.22.0 3.22.1 3.22.2 every-patch
  windows wine: 3.6-4.5 3.22.0 3.22.1 3.22.2
matrix:
  - row: MINIMUM=3.6
    case: 47a719a4badf5a84
    step 1:
      R: xxx
    step 2:
      AFTER:
        3.6-4.5: 1
    run:
      diagnostics:
        3.22.0 3.22.1 3.22.2: [error at step 2]
        3.24-3.30: [author warning at step 2]
        3.31-4.5: [deprecation warning at step 1, author warning at step 2]
      result:
        3.6-4.5: success
        3.22.0 3.22.1 3.22.2: error before the end of step 2
  - row: MINIMUM=${CMAKE_VERSION}
    case: 39bb9928dd26ef4e
    step 1:
      R: xxx
    step 2:
      AFTER:
        3.6-3.23: 1
    run:
      diagnostics:
        3.22.0 3.22.1 3.22.2 3.24-4.5: [error at step 2]
      result:
        3.6-3.23: success
        3.22.0 3.22.1 3.22.2 3.24-4.5: error before the end of step 2

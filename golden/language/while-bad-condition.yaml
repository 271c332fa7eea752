format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
matrix:
  - row: MINIMUM=3.6
    step 1:
      R: xxx
    step 2:
      AFTER: 1
    run:
      diagnostics:
        3.24-3.30: [author warning at step 2]
        3.31-4.5: [deprecation warning at step 1, author warning at step 2]
      result: success
  - row: MINIMUM=${CMAKE_VERSION}
    step 1:
      R: xxx
    step 2:
      AFTER:
        3.6-3.23: 1
    run:
      diagnostics:
        3.24-4.5: [error at step 2]
      result:
        3.6-3.23: success
        3.24-4.5: error before the end of step 2

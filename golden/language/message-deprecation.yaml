format: 1
recorded:
  linux native: 3.10-4.5
  macos darwin-target: 3.10-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
matrix:
  - row: MINIMUM=3.10
    run:
      diagnostics:
        3.10-4.3: [deprecation warning at step 1, deprecation error at step 3]
        4.4-4.5:
          - deprecation warning at step 1
          - author warning at step 2
          - author warning at step 3
          - deprecation error at step 3
      result: error before the end of step 3
  - row: MINIMUM=${CMAKE_VERSION}
    step 3:
      AFTER:
        4.4-4.5: 1
    run:
      diagnostics:
        3.10-4.3: [deprecation warning at step 1, deprecation error at step 3]
        4.4-4.5:
          - deprecation warning at step 1
          - deprecation warning at step 2
          - deprecation warning at step 3
      result:
        3.10-4.3: error before the end of step 3
        4.4-4.5: success

format: 2
recorded:
  linux native: 3.10-4.5 3.19 every-patch
  macos darwin-target: 3.10-4.5 3.19 every-patch
  windows wine: 3.10-4.5
matrix:
  - row: MINIMUM=3.10
    case: c7ca147de38f4ea7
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
    case: f69cea9d04e62d2f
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

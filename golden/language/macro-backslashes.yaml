format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: MINIMUM=3.6
    case: 036d60d7f5b171e0
    step 1:
      R: a\b
    run:
      diagnostics:
        3.31-4.3: [deprecation warning at step 1]
        4.4-4.5: [deprecation warning at step 1, author warning at step 1]
      result: success
  - row: MINIMUM=${CMAKE_VERSION}
    case: 69b57861847c997d
    step 1:
      R:
        3.6-4.3: a\b
        4.4-4.5: a\\b
    run:
      result: success

format: 1
recorded:
  linux native: 3.25-4.5
  macos darwin-target: 3.25-4.5
  windows wine: 3.27-3.28 3.31 4.5
matrix:
  - row: MINIMUM=3.10
    run:
      diagnostics: [author warning at step 1]
      result: success
  - row: MINIMUM=${CMAKE_VERSION}
    step 1:
      R: inner
    run:
      result: success

format: 2
recorded:
  linux native: 3.25-4.5 every-patch
  macos darwin-target: 3.25-4.5 every-patch
  windows wine: 3.25-4.5
matrix:
  - row: MINIMUM=3.10
    case: 879ed1b0c14c5a54
    run:
      diagnostics: [author warning at step 1]
      result: success
  - row: MINIMUM=${CMAKE_VERSION}
    case: f0af83dd74423775
    step 1:
      R: inner
    run:
      result: success

format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: MINIMUM=3.6
    case: f48f9d62b129dedd
    step 1:
      CACHED: c
      FRESH: ""
      KEPT: before
      UNUSED:
        3.6-3.16: ""
    run:
      diagnostics:
        3.31-4.5: [deprecation warning at step 1]
      result: success
  - row: MINIMUM=${CMAKE_VERSION}
    case: ff1b18477986f193
    step 1:
      CACHED:
        3.6-3.20: c
      FRESH:
        3.6-3.20: ""
      KEPT: before
      UNUSED:
        3.6-3.16: ""
    run:
      result: success

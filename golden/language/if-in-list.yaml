format: 2
recorded:
  linux native: 3.6-3.31 3.19 every-patch
  macos darwin-target: 3.6-3.31 3.19 every-patch
  windows wine: 3.6-3.31
matrix:
  - row: SETTING=
    case: 51f0b09cb5e3e58a
    run:
      diagnostics:
        3.6-3.26: [author warning at step 2, error at step 2]
        3.27-3.31: [deprecation warning at step 1, author warning at step 2, error at step 2]
      result: error before the end of step 2
  - row: SETTING=cmake_policy(SET CMP0057 OLD)
    case: 992c2994d9c32ad5
    run:
      diagnostics:
        3.6-3.12: [error at step 2]
        3.13-3.26: [deprecation warning at step 1, error at step 2]
        3.27-3.31: [deprecation warning at step 1, deprecation warning at step 1, error at step 2]
      result: error before the end of step 2
  - row: SETTING=cmake_policy(SET CMP0057 NEW)
    case: a7bc5027e341b16a
    step 2:
      R: 1;2
    run:
      diagnostics:
        3.27-3.31: [deprecation warning at step 1]
      result: success

format: 1
recorded:
  linux native: 3.6-3.31
  macos darwin-target: 3.6-3.31
  windows wine: 3.23-3.24 3.27-3.28 3.31
matrix:
  - row: SETTING=
    run:
      diagnostics:
        3.6-3.26: [author warning at step 2, error at step 2]
        3.27-3.31: [deprecation warning at step 1, author warning at step 2, error at step 2]
      result: error before the end of step 2
  - row: SETTING=cmake_policy(SET CMP0057 OLD)
    run:
      diagnostics:
        3.6-3.12: [error at step 2]
        3.13-3.26: [deprecation warning at step 1, error at step 2]
        3.27-3.31: [deprecation warning at step 1, deprecation warning at step 1, error at step 2]
      result: error before the end of step 2
  - row: SETTING=cmake_policy(SET CMP0057 NEW)
    step 2:
      R: 1;2
    run:
      diagnostics:
        3.27-3.31: [deprecation warning at step 1]
      result: success

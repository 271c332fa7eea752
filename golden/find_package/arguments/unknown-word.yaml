format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
matrix:
  - row: WORDS=core
    run:
      diagnostics: [error at step 1]
      result: error
  - row: WORDS=1.0 2.0
    run:
      diagnostics: [error at step 1]
      result: error
  - row: WORDS=COMPONENTS a QUIET b
    step 1:
      Zed_FIND_REQUIRED_a:
        3.6-3.23: 1
    run:
      diagnostics: [error at step 1]
      result: error
  - row: WORDS=v1
    run:
      diagnostics: [error at step 1]
      result: error

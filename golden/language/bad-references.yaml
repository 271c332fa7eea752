format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
matrix:
  - row: TEXT=${a
    run:
      diagnostics: [error at step 1]
      result: error before the end of step 1
  - row: TEXT=$WHAT{a}
    run:
      diagnostics: [error at step 1]
      result: error before the end of step 1
  - row: TEXT=${a b}
    run:
      diagnostics: [error at step 1]
      result: error before the end of step 1
  - row: TEXT=\q
    run:
      diagnostics: [error at step 1]
      result: error before the end of step 1

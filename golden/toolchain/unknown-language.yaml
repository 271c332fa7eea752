format: 2
recorded:
  linux native: 3.10-4.5 3.19 every-patch
  macos darwin-target: 3.10-4.5 3.19 every-patch
  windows wine: 3.10-4.5
matrix:
  - row: MINIMUM=3.10
    run:
      diagnostics: [error, error, error, error, error at step 1, error, error]
      result: error before the end of step 1
  - row: MINIMUM=3.24
    recorded:
      linux native: 3.24-4.5 every-patch
      macos darwin-target: 3.24-4.5 every-patch
      windows wine: 3.24-4.5
    run:
      diagnostics: [error, error, error at step 1, error, error]
      result: error before the end of step 1

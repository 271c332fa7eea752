format: 1
recorded:
  linux native: 3.6-4.5
matrix:
  - row: VALUE=
    run:
      diagnostics: [error at step 1]
      result: error
  - row: VALUE=host
    run:
      diagnostics: [error at step 1]
      result: error

format: 1
recorded:
  linux native: 3.6-4.5
matrix:
  - row: ARGUMENTS=ZED
    run:
      diagnostics: [error at step 1]
      result: error
  - row: ARGUMENTS=DOC help
    run:
      diagnostics: [error at step 1]
      result: error

format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: ARGUMENTS=ZED
    case: 1cc1684f30476a7f
    run:
      diagnostics: [error at step 1]
      result: error
  - row: ARGUMENTS=DOC help
    case: 5d276210c9abbacf
    run:
      diagnostics: [error at step 1]
      result: error

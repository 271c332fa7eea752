format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: JUMP=break
    case: 20313aca07d96a56
    step 1:
      R: 1;2
    run:
      diagnostics: [error at step 1, error at step 1]
      result: error
  - row: JUMP=continue
    case: 0ef49dc84eaeecde
    run:
      diagnostics: [error at step 1]
      result: error before the end of step 1

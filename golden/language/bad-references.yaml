format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: TEXT=${a
    case: 4098f1db8b4121a4
    run:
      diagnostics: [error at step 1]
      result: error before the end of step 1
  - row: TEXT=$WHAT{a}
    case: 7c3caffacbc8b3e3
    run:
      diagnostics: [error at step 1]
      result: error before the end of step 1
  - row: TEXT=${a b}
    case: 4e0b6e4aa4c2c9e2
    run:
      diagnostics: [error at step 1]
      result: error before the end of step 1
  - row: TEXT=\q
    case: 96191861798d1269
    run:
      diagnostics: [error at step 1]
      result: error before the end of step 1

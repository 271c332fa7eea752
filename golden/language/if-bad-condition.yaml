format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: TEXT=a b
    case: 5db008cdd4c0fae8
    run:
      diagnostics: [error at step 1]
      result: error before the end of step 1
  - row: TEXT=a STREQUAL
    case: fd225d54f2681568
    run:
      diagnostics: [error at step 1]
      result: error before the end of step 1
  - row: TEXT=a MATCHES "("
    case: 212f20a8cbe68fcc
    run:
      diagnostics: [error at step 1]
      result: error before the end of step 1
  - row: TEXT=NOT NOT 1
    case: 80e1d3f592d7fd4f
    run:
      diagnostics: [error at step 1]
      result: error before the end of step 1

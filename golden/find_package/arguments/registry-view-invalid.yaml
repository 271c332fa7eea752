format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: VALUE=
    case: bfdb9a5b341667bf
    run:
      diagnostics: [error at step 1]
      result: error
  - row: VALUE=host
    case: 510777a998b2bdf6
    run:
      diagnostics: [error at step 1]
      result: error

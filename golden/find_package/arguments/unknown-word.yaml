format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: WORDS=core
    case: 122008c965b3e2d5
    run:
      diagnostics: [error at step 1]
      result: error
  - row: WORDS=1.0 2.0
    case: a371de1dc9b53b37
    run:
      diagnostics: [error at step 1]
      result: error
  - row: WORDS=COMPONENTS a QUIET b
    case: f022dc0a62c838cc
    step 1:
      Zed_FIND_REQUIRED_a:
        3.6-3.23: 1
    run:
      diagnostics: [error at step 1]
      result: error
  - row: WORDS=v1
    case: 96261eac90e52372
    run:
      diagnostics: [error at step 1]
      result: error

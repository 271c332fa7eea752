format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
matrix:
  - row: VERSION=1.
    step 1:
      SEEN:
        3.6-3.18: 1. 1 of 1
    run:
      diagnostics:
        3.20-4.5: [error at step 1]
      result:
        3.6-3.18: success
        3.20-4.5: error
  - row: VERSION=.1
    step 1:
      SEEN:
        3.6-3.18: .1 0 of 0
    run:
      diagnostics:
        3.20-4.5: [error at step 1]
      result:
        3.6-3.18: success
        3.20-4.5: error
  - row: VERSION=1..2
    step 1:
      SEEN:
        3.6-3.18: 1..2 1 of 1
    run:
      diagnostics:
        3.20-4.5: [error at step 1]
      result:
        3.6-3.18: success
        3.20-4.5: error
  - row: VERSION=1.2-rc1
    run:
      diagnostics: [error at step 1]
      result: error
  - row: VERSION=1...2
    step 1:
      SEEN:
        3.6-3.18: 1...2 1 of 1
        3.20-4.5: 1 1 of 1
    run:
      result: success
  - row: VERSION=1...<2
    step 1:
      SEEN:
        3.20-4.5: 1 1 of 1
    run:
      diagnostics:
        3.6-3.18: [error at step 1]
      result:
        3.6-3.18: error
        3.20-4.5: success
  - row: VERSION=1...
    step 1:
      SEEN:
        3.6-3.18: 1... 1 of 1
    run:
      diagnostics:
        3.20-4.5: [error at step 1]
      result:
        3.6-3.18: success
        3.20-4.5: error
  - row: VERSION=1.10...1.9
    step 1:
      SEEN:
        3.6-3.18: 1.10...1.9 1 of 2
    run:
      diagnostics:
        3.20-4.5: [error at step 1]
      result:
        3.6-3.18: success
        3.20-4.5: error
  - row: VERSION=1...<1.0
    run:
      diagnostics: [error at step 1]
      result: error
  - row: VERSION=1...1.0
    step 1:
      SEEN:
        3.6-3.18: 1...1.0 1 of 1
        3.20-4.5: 1 1 of 1
    run:
      result: success
  - row: VERSION=1...2 EXACT
    step 1:
      SEEN:
        3.6-3.18: 1...2 1 of 1
    run:
      diagnostics:
        3.20-4.5: [error at step 1]
      result:
        3.6-3.18: success
        3.20-4.5: error

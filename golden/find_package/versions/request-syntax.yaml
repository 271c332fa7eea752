format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: VERSION=1.
    case: d850594cba80fa9d
    step 1:
      SEEN:
        3.6-3.18: 1. 1 of 1
    run:
      diagnostics:
        3.19-4.5: [error at step 1]
      result:
        3.6-3.18: success
        3.19-4.5: error
  - row: VERSION=.1
    case: 54f2e3f081df5d81
    step 1:
      SEEN:
        3.6-3.18: .1 0 of 0
    run:
      diagnostics:
        3.19-4.5: [error at step 1]
      result:
        3.6-3.18: success
        3.19-4.5: error
  - row: VERSION=1..2
    case: 6628f82bd890bad2
    step 1:
      SEEN:
        3.6-3.18: 1..2 1 of 1
    run:
      diagnostics:
        3.19-4.5: [error at step 1]
      result:
        3.6-3.18: success
        3.19-4.5: error
  - row: VERSION=1.2-rc1
    case: 6f286c48b8315e14
    run:
      diagnostics: [error at step 1]
      result: error
  - row: VERSION=1...2
    case: 501f36d907978079
    step 1:
      SEEN:
        3.6-3.18: 1...2 1 of 1
        3.19-4.5: 1 1 of 1
    run:
      result: success
  - row: VERSION=1...<2
    case: 73901b7919d7b3e0
    step 1:
      SEEN:
        3.19-4.5: 1 1 of 1
    run:
      diagnostics:
        3.6-3.18: [error at step 1]
      result:
        3.6-3.18: error
        3.19-4.5: success
  - row: VERSION=1...
    case: 53d0d8d1d605c7c4
    step 1:
      SEEN:
        3.6-3.18: 1... 1 of 1
    run:
      diagnostics:
        3.19-4.5: [error at step 1]
      result:
        3.6-3.18: success
        3.19-4.5: error
  - row: VERSION=1.10...1.9
    case: 3ee4a9de120f0c80
    step 1:
      SEEN:
        3.6-3.18: 1.10...1.9 1 of 2
    run:
      diagnostics:
        3.19-4.5: [error at step 1]
      result:
        3.6-3.18: success
        3.19-4.5: error
  - row: VERSION=1...<1.0
    case: d2fa3f305c9ef8ac
    run:
      diagnostics: [error at step 1]
      result: error
  - row: VERSION=1...1.0
    case: 937cd320888c4e88
    step 1:
      SEEN:
        3.6-3.18: 1...1.0 1 of 1
        3.19-4.5: 1 1 of 1
    run:
      result: success
  - row: VERSION=1...2 EXACT
    case: a5139e14a4f8d7aa
    step 1:
      SEEN:
        3.6-3.18: 1...2 1 of 1
    run:
      diagnostics:
        3.19-4.5: [error at step 1]
      result:
        3.6-3.18: success
        3.19-4.5: error

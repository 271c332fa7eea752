format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: MINIMUM=3.6
    case: 89ea5a30153bc4dd
    step 2:
      EXISTING: $ROOT/a
      EXISTING (cache): PATH=$ROOT/a (Zed's headers)
    step 3:
      MISSING: $ROOT/c
      MISSING (cache): FILEPATH=$ROOT/c (Path to a file.)
    step 4:
      SWITCHED_OFF: OFF
      SWITCHED_OFF (cache): FILEPATH=OFF (Path to a library.)
    step 5:
      EMPTY: ""
      EMPTY (cache): FILEPATH= ()
    step 6:
      FAILED: FAILED-NOTFOUND
      FAILED (cache):
        3.6-3.20: PATH=FAILED-NOTFOUND (No help, variable specified on the command line.)
        3.21-4.5: PATH=FAILED-NOTFOUND (Path to a file.)
    run:
      diagnostics:
        3.31-4.5: [deprecation warning at step 1]
      result: success
  - row: MINIMUM=3.21
    case: b0c2a6c051e08512
    step 2:
      EXISTING: $ROOT/a
      EXISTING (cache): PATH=$ROOT/a (Zed's headers)
    step 3:
      MISSING:
        3.6-3.20: $ROOT/c
        3.21-4.5: $ROOT/b/../c
      MISSING (cache):
        3.6-3.20: FILEPATH=$ROOT/c (Path to a file.)
        3.21-4.5: FILEPATH=$ROOT/b/../c (Path to a file.)
    step 4:
      SWITCHED_OFF: OFF
      SWITCHED_OFF (cache): FILEPATH=OFF (Path to a library.)
    step 5:
      EMPTY: ""
      EMPTY (cache): FILEPATH= ()
    step 6:
      FAILED:
        3.6-3.20: FAILED-NOTFOUND
        3.21-4.5: $ROOT/a
      FAILED (cache):
        3.6-3.20: PATH=FAILED-NOTFOUND (No help, variable specified on the command line.)
        3.21-4.5: PATH=$ROOT/a (Path to a file.)
    run:
      result: success

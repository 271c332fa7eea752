format: 2
recorded:
  linux native: 3.25-4.5 every-patch
  macos darwin-target: 3.25-4.5 every-patch
  windows wine: 3.25-4.5
matrix:
  - row: VALIDATOR=three_parameters
    case: 8a06040f44e939e5
    step 2:
      ZED: ZED-NOTFOUND
      ZED (cache): FILEPATH=ZED-NOTFOUND (Path to a file.)
    run:
      diagnostics: [error at step 2, error at step 2]
      result: error
  - row: VALIDATOR=fatal
    case: 4f3cf32d4de4ead4
    step 2:
      ZED: $ROOT/a/zed.h
      ZED (cache): FILEPATH=$ROOT/a/zed.h (Path to a file.)
    run:
      diagnostics: [error at step 1]
      result: error before the end of step 2
  - row: VALIDATOR=bad_command
    case: 9c8da6c72200f69b
    step 2:
      ZED: ZED-NOTFOUND
      ZED (cache): FILEPATH=ZED-NOTFOUND (Path to a file.)
    run:
      diagnostics: [error at step 1, error at step 1]
      result: error

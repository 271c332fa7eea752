format: 2
recorded:
  windows wine: 3.24-4.5 every-patch
matrix:
  - row: SIZE=
    case: afcc6eeffdb0d4c6
    step 2:
      ON_HOST: $ROOT/wide
      ON_HOST (cache): PATH=$ROOT/wide (Path to a file.)
      ON_HOST (order): [$ROOT/wide]
    step 3:
      ON_TARGET: $ROOT/wide
      ON_TARGET (cache): PATH=$ROOT/wide (Path to a file.)
      ON_TARGET (order): [$ROOT/wide]
    step 4:
      ON_BOTH: $ROOT/wide
      ON_BOTH (cache): PATH=$ROOT/wide (Path to a file.)
      ON_BOTH (order): [$ROOT/wide, $ROOT/narrow]
    run:
      result: success
  - row: SIZE=4
    case: 98a2c5e04c825ab5
    step 2:
      ON_HOST: $ROOT/wide
      ON_HOST (cache): PATH=$ROOT/wide (Path to a file.)
      ON_HOST (order): [$ROOT/wide]
    step 3:
      ON_TARGET: $ROOT/narrow
      ON_TARGET (cache): PATH=$ROOT/narrow (Path to a file.)
      ON_TARGET (order): [$ROOT/narrow]
    step 4:
      ON_BOTH: $ROOT/narrow
      ON_BOTH (cache): PATH=$ROOT/narrow (Path to a file.)
      ON_BOTH (order): [$ROOT/narrow, $ROOT/wide]
    run:
      result: success
  - row: SIZE=8
    case: 6fea57a8b4ce9eaa
    step 2:
      ON_HOST: $ROOT/wide
      ON_HOST (cache): PATH=$ROOT/wide (Path to a file.)
      ON_HOST (order): [$ROOT/wide]
    step 3:
      ON_TARGET: $ROOT/wide
      ON_TARGET (cache): PATH=$ROOT/wide (Path to a file.)
      ON_TARGET (order): [$ROOT/wide]
    step 4:
      ON_BOTH: $ROOT/wide
      ON_BOTH (cache): PATH=$ROOT/wide (Path to a file.)
      ON_BOTH (order): [$ROOT/wide, $ROOT/narrow]
    run:
      result: success

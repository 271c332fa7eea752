format: 2
recorded:
  linux native: 3.6-4.5 3.19 3.24.0 3.24.1 every-patch
  macos darwin-target: 3.6-4.5 3.19 3.24.0 3.24.1 every-patch
  windows wine: 3.6-4.5 3.24.0 3.24.1
case: 30d348c9def65b30
step 1:
  PLAIN: $ROOT/install/include
  PLAIN (cache): PATH=$ROOT/install/include (Path to a file.)
  PLAIN (order): [$ROOT/install/include, $ROOT/stage/include, $ROOT/guess]
step 2:
  BY_FLAG:
    3.6-3.23: $ROOT/install/include
    3.24-4.5: $ROOT/guess
    3.24.0 3.24.1: $ROOT/stage/include
  BY_FLAG (cache):
    3.6-3.23: PATH=$ROOT/install/include (Path to a file.)
    3.24-4.5: PATH=$ROOT/guess (Path to a file.)
    3.24.0 3.24.1: PATH=$ROOT/stage/include (Path to a file.)
step 4:
  BY_VARIABLE:
    3.6-3.23: $ROOT/install/include
    3.24-4.5: $ROOT/guess
    3.24.0 3.24.1: $ROOT/stage/include
  BY_VARIABLE (cache):
    3.6-3.23: PATH=$ROOT/install/include (Path to a file.)
    3.24-4.5: PATH=$ROOT/guess (Path to a file.)
    3.24.0 3.24.1: PATH=$ROOT/stage/include (Path to a file.)
step 6:
  FLAG_WINS:
    3.6-3.23: $ROOT/install/include
    3.24-4.5: $ROOT/guess
    3.24.0 3.24.1: $ROOT/stage/include
  FLAG_WINS (cache):
    3.6-3.23: PATH=$ROOT/install/include (Path to a file.)
    3.24-4.5: PATH=$ROOT/guess (Path to a file.)
    3.24.0 3.24.1: PATH=$ROOT/stage/include (Path to a file.)
run:
  result: success

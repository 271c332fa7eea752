format: 2
recorded:
  linux native: 3.6-4.5 3.19 3.24.0 3.24.1 every-patch
  macos darwin-target: 3.6-4.5 3.19 3.24.0 3.24.1 every-patch
  windows wine: 3.6-4.5 3.24.0 3.24.1
case: 67da72d2c63e27e9
step 2:
  LEFT_OUT: $ROOT/system
  LEFT_OUT (cache): PATH=$ROOT/system (Path to a file.)
step 4:
  BACK:
    3.6-3.23: $ROOT/system
    3.24-4.5 3.24.0 3.24.1: $ROOT/install/include
  BACK (cache):
    3.6-3.23: PATH=$ROOT/system (Path to a file.)
    3.24-4.5 3.24.0 3.24.1: PATH=$ROOT/install/include (Path to a file.)
  BACK (order):
    3.6-3.23: [$ROOT/system]
    3.24-4.5: [$ROOT/install/include, $ROOT/stage/include, $ROOT/system]
    3.24.0 3.24.1: [$ROOT/install/include, $ROOT/system]
step 5:
  FLAG_WINS: $ROOT/system
  FLAG_WINS (cache): PATH=$ROOT/system (Path to a file.)
run:
  result: success

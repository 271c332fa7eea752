format: 2
recorded:
  windows wine: 3.6-4.5 every-patch
case: 0c74e9d6e6178649
step 1:
  ZED:
    3.6-3.22: $ROOT/Four/Include
    3.23-3.31: $ROOT/Five/Include
    4.0-4.5: $ROOT/four/include
  ZED (cache):
    3.6-3.22: PATH=$ROOT/Four/Include (Path to a file.)
    3.23-3.31: PATH=$ROOT/Five/Include (Path to a file.)
    4.0-4.5: PATH=$ROOT/four/include (Path to a file.)
  ZED (order):
    3.6-3.22: [$ROOT/Four/Include, $ROOT/Five/Include, $ROOT/One, $ROOT/Three]
    3.23-3.31: [$ROOT/Five/Include, $ROOT/One, $ROOT/Three]
    4.0-4.5: [$ROOT/four/include, $ROOT/One, $ROOT/two]
run:
  result: success

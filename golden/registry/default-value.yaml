format: 2
recorded:
  windows wine: 3.6-4.5 every-patch
case: 30a23193593fa3d6
step 1:
  NO_NAME: $ROOT/a
  NO_NAME (cache): PATH=$ROOT/a (Path to a file.)
step 2:
  EMPTY_NAME: $ROOT/a
  EMPTY_NAME (cache): PATH=$ROOT/a (Path to a file.)
step 3:
  SPELT_OUT:
    3.6-3.23: SPELT_OUT-NOTFOUND
    3.24-4.5: $ROOT/a
  SPELT_OUT (cache):
    3.6-3.23: PATH=SPELT_OUT-NOTFOUND (Path to a file.)
    3.24-4.5: PATH=$ROOT/a (Path to a file.)
run:
  result: success

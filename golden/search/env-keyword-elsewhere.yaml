format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: f15d2ce6b7378b77
step 1:
  NAMED:
    3.6-3.31: $ROOT/a
    4.0-4.5: NAMED-NOTFOUND
  NAMED (cache):
    3.6-3.31: PATH=$ROOT/a (Path to a file.)
    4.0-4.5: PATH=NAMED-NOTFOUND (Path to a file.)
step 2:
  SUFFIXED:
    3.6-3.31: $ROOT/a/sub
    4.0-4.5: $ROOT/a
  SUFFIXED (cache):
    3.6-3.31: PATH=$ROOT/a/sub (Path to a file.)
    4.0-4.5: PATH=$ROOT/a (Path to a file.)
run:
  result: success

format: 2
recorded:
  windows wine: 3.6-4.5 every-patch
case: c633fa6fd243e35a
step 1:
  SHORT:
    3.6-3.23: SHORT-NOTFOUND
    3.24-4.5: $ROOT/a
  SHORT (cache):
    3.6-3.23: PATH=SHORT-NOTFOUND (Path to a file.)
    3.24-4.5: PATH=$ROOT/a (Path to a file.)
step 2:
  SLASHES:
    3.6-3.23: SLASHES-NOTFOUND
    3.24-4.5: $ROOT/a
  SLASHES (cache):
    3.6-3.23: PATH=SLASHES-NOTFOUND (Path to a file.)
    3.24-4.5: PATH=$ROOT/a (Path to a file.)
step 3:
  SEPARATOR:
    3.6-3.23: SEPARATOR-NOTFOUND
    3.24-4.5: $ROOT/a
  SEPARATOR (cache):
    3.6-3.23: PATH=SEPARATOR-NOTFOUND (Path to a file.)
    3.24-4.5: PATH=$ROOT/a (Path to a file.)
step 4:
  TWO_SEPARATORS: TWO_SEPARATORS-NOTFOUND
  TWO_SEPARATORS (cache): PATH=TWO_SEPARATORS-NOTFOUND (Path to a file.)
step 5:
  LOWER_CASE_ROOT: LOWER_CASE_ROOT-NOTFOUND
  LOWER_CASE_ROOT (cache): PATH=LOWER_CASE_ROOT-NOTFOUND (Path to a file.)
run:
  result: success

format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: d619376a1bfb7e6a
step 1:
  MIDDLE: $ROOT/a/v1/include
  MIDDLE (cache): PATH=$ROOT/a/v1/include (Path to a file.)
step 2:
  TWICE: $ROOT/a/v1/deep/x
  TWICE (cache): PATH=$ROOT/a/v1/deep/x (Path to a file.)
step 3:
  PART_OF_A_NAME: PART_OF_A_NAME-NOTFOUND
  PART_OF_A_NAME (cache): PATH=PART_OF_A_NAME-NOTFOUND (Path to a file.)
step 4:
  NOT_FILES: NOT_FILES-NOTFOUND
  NOT_FILES (cache): PATH=NOT_FILES-NOTFOUND (Path to a file.)
step 6:
  VARIABLE: VARIABLE-NOTFOUND
  VARIABLE (cache): PATH=VARIABLE-NOTFOUND (Path to a file.)
run:
  result: success

format: 2
recorded:
  windows wine: 3.6-4.5 every-patch
case: ef242b6fa91969b8
step 1:
  ONE: $ROOT/a/include
  ONE (cache): PATH=$ROOT/a/include (Path to a file.)
step 2:
  TWO: $ROOT/a/lib64/zed.lib
  TWO (cache): FILEPATH=$ROOT/a/lib64/zed.lib (Path to a library.)
step 4:
  NOT_IN_VARIABLES: NOT_IN_VARIABLES-NOTFOUND
  NOT_IN_VARIABLES (cache): PATH=NOT_IN_VARIABLES-NOTFOUND (Path to a file.)
run:
  result: success

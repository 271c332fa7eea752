format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 1:
  DOT:
    3.6-3.12 3.14-4.5: $ROOT/a/sub/zed
    3.13: $ROOT/a/./sub/zed
  DOT (cache):
    3.6-3.12 3.14-4.5: FILEPATH=$ROOT/a/sub/zed (Path to a program.)
    3.13: FILEPATH=$ROOT/a/./sub/zed (Path to a program.)
step 2:
  THROUGH_NOTHING:
    3.6-3.13: $ROOT/a/zed
    3.14-4.5: $ROOT/a/sub/zed
  THROUGH_NOTHING (cache):
    3.6-3.13: FILEPATH=$ROOT/a/zed (Path to a program.)
    3.14-4.5: FILEPATH=$ROOT/a/sub/zed (Path to a program.)
step 3:
  UP:
    3.6-3.12 3.14-4.5: $ROOT/a/zed
    3.13: $ROOT/a/sub/zed
  UP (cache):
    3.6-3.12 3.14-4.5: FILEPATH=$ROOT/a/zed (Path to a program.)
    3.13: FILEPATH=$ROOT/a/sub/zed (Path to a program.)
step 4:
  ABSOLUTE:
    3.6-3.12 3.14-4.5: $ROOT/a/zed
    3.13: $ROOT/a/sub/../zed
  ABSOLUTE (cache):
    3.6-3.12 3.14-4.5: FILEPATH=$ROOT/a/zed (Path to a program.)
    3.13: FILEPATH=$ROOT/a/sub/../zed (Path to a program.)
run:
  result: success

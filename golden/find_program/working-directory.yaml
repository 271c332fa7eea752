format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 2:
  BARE:
    3.6-3.12: $BUILD/zed
    3.13-4.5: $ROOT/a/zed
  BARE (cache):
    3.6-3.12: FILEPATH=$BUILD/zed (Path to a program.)
    3.13-4.5: FILEPATH=$ROOT/a/zed (Path to a program.)
step 3:
  NESTED:
    3.6-3.12 4.0-4.5: $BUILD/sub/zed
    3.13-3.31: sub/zed
  NESTED (cache):
    3.6-3.12 4.0-4.5: FILEPATH=$BUILD/sub/zed (Path to a program.)
    3.13-3.31: FILEPATH=sub/zed (Path to a program.)
step 4:
  DOT:
    3.6-3.12 4.0-4.5: $BUILD/zed
    3.13: ./zed
    3.14-3.31: zed
  DOT (cache):
    3.6-3.12 4.0-4.5: FILEPATH=$BUILD/zed (Path to a program.)
    3.13: FILEPATH=./zed (Path to a program.)
    3.14-3.31: FILEPATH=zed (Path to a program.)
step 5:
  UP:
    3.6-3.12 4.0-4.5: $BUILD/zed
    3.13: ../build/sub/../zed
    3.14: UP-NOTFOUND
    3.15-3.31: ../build/zed
  UP (cache):
    3.6-3.12 4.0-4.5: FILEPATH=$BUILD/zed (Path to a program.)
    3.13: FILEPATH=../build/sub/../zed (Path to a program.)
    3.14: FILEPATH=UP-NOTFOUND (Path to a program.)
    3.15-3.31: FILEPATH=../build/zed (Path to a program.)
run:
  diagnostics:
    3.27-3.30: [deprecation warning at step 1]
    3.31-4.5: [deprecation warning at minimum, deprecation warning at step 1]
  result: success

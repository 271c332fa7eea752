format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: f1691bb750237542
step 1:
  SLASHES: $ROOT/a/sub/zed.h
  SLASHES (cache): FILEPATH=$ROOT/a/sub/zed.h (Path to a file.)
step 2:
  DOT: $ROOT/a/./sub/zed.h
  DOT (cache): FILEPATH=$ROOT/a/./sub/zed.h (Path to a file.)
step 3:
  UP: $ROOT/a/../b/zed.h
  UP (cache): FILEPATH=$ROOT/a/../b/zed.h (Path to a file.)
step 4:
  UNCACHED:
    3.6-3.20: $ROOT/a/sub/zed.h
    3.21-4.5: $ROOT/a//sub//zed.h
  UNCACHED (cache):
    3.6-3.20: FILEPATH=$ROOT/a/sub/zed.h (Path to a file.)
step 5:
  THROUGH_NOTHING:
    linux, macos: $ROOT/a/zed.h
    windows: $ROOT/a/none/../sub/zed.h
  THROUGH_NOTHING (cache):
    linux, macos: FILEPATH=$ROOT/a/zed.h (Path to a file.)
    windows: FILEPATH=$ROOT/a/none/../sub/zed.h (Path to a file.)
run:
  result: success

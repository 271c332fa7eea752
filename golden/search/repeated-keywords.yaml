format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 442ed9c3638e930c
step 1:
  ZED: $ROOT/a/one/zed.h
  ZED (cache): FILEPATH=$ROOT/a/one/zed.h (Path to a file.)
  ZED (order):
    - $ROOT/a/one/zed.h
    - $ROOT/a/two/zed.h
    - $ROOT/b/zed.h
    - $ROOT/c/zed.h
    - $ROOT/d/zed.h
    - $ROOT/a/why.h
run:
  result: success

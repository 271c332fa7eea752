format: 2
recorded:
  linux native: 3.22-4.5 every-patch
  macos darwin-target: 3.22-4.5 every-patch
  windows wine: 3.22-4.5
case: c67b1e68226ca3bf
step 2:
  ZED:
    linux, macos: $ROOT/a/libzed.so
    windows: $ROOT/a/zed.lib
  ZED (cache):
    linux, macos: FILEPATH=$ROOT/a/libzed.so (Path to a library.)
    windows: FILEPATH=$ROOT/a/zed.lib (Path to a library.)
  ZED (order):
    linux, macos: [$ROOT/a/libzed.so, $ROOT/a/libzed.a]
    windows:
      - $ROOT/a/zed.lib
      - $ROOT/a/zed.dll.a
      - $ROOT/a/zed.a
      - $ROOT/a/libzed.lib
      - $ROOT/a/libzed.a
run:
  result: success

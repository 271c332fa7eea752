format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: f998d87bc3d81c89
step 1:
  ZED:
    linux, macos: $ROOT/a/bin/zed
    windows: $ROOT/a/bin/zed.exe
  ZED (cache):
    linux, macos: FILEPATH=$ROOT/a/bin/zed (Path to a program.)
    windows: FILEPATH=$ROOT/a/bin/zed.exe (Path to a program.)
  ZED (order):
    linux, macos: [$ROOT/a/bin/zed, $ROOT/a/sbin/zed, $ROOT/a/zed, $ROOT/b/bin/zed]
    windows:
      - $ROOT/a/bin/zed.exe
      - $ROOT/a/sbin/zed.exe
      - $ROOT/a/zed.exe
      - $ROOT/b/bin/zed.exe
run:
  result: success

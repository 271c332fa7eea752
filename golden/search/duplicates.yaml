format: 2
recorded:
  linux native: 3.25-4.5 every-patch
  macos darwin-target: 3.25-4.5 every-patch
  windows wine: 3.25-4.5
case: dfb04155e3068bd6
step 2:
  ZED: ZED-NOTFOUND
  ZED (cache): FILEPATH=ZED-NOTFOUND (Path to a file.)
step 3:
  SEEN: $ROOT/a/include/zed.h;$ROOT/a/zed.h;$ROOT/a/include/zed.h;$ROOT/b/zed.h;$ROOT/a/zed.h
run:
  result: success

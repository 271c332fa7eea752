format: 1
recorded:
  linux native: 3.25-4.5
  macos darwin-target: 3.25-4.5
  windows wine: 3.27-3.28 3.31 4.5
step 2:
  ZED: ZED-NOTFOUND
  ZED (cache): FILEPATH=ZED-NOTFOUND (Path to a file.)
step 3:
  SEEN: $ROOT/a/include/zed.h;$ROOT/a/zed.h;$ROOT/a/include/zed.h;$ROOT/b/zed.h;$ROOT/a/zed.h
run:
  result: success

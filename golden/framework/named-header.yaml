format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: e2b46be2f8652916
step 1:
  A_PATH: $ROOT/a/Zed.framework
  A_PATH (cache): PATH=$ROOT/a/Zed.framework (Path to a file.)
step 2:
  A_FILE: $ROOT/a/Zed.framework/Headers/zed.h
  A_FILE (cache): FILEPATH=$ROOT/a/Zed.framework/Headers/zed.h (Path to a file.)
step 3:
  NESTED: $ROOT/a/Zed.framework
  NESTED (cache): PATH=$ROOT/a/Zed.framework (Path to a file.)
step 4:
  PRIVATE: PRIVATE-NOTFOUND
  PRIVATE (cache): PATH=PRIVATE-NOTFOUND (Path to a file.)
run:
  result: success

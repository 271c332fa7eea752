format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 9c3270646df18f9f
step 1:
  LEADING: $ROOT/a/Zed.framework/Headers/zed.h
  LEADING (cache): FILEPATH=$ROOT/a/Zed.framework/Headers/zed.h (Path to a file.)
step 2:
  LEADING_PATH: $ROOT/a/Zed.framework/Headers
  LEADING_PATH (cache): PATH=$ROOT/a/Zed.framework/Headers (Path to a file.)
step 3:
  NAMELESS: $ROOT/b/.framework/Headers/yak.h
  NAMELESS (cache): FILEPATH=$ROOT/b/.framework/Headers/yak.h (Path to a file.)
step 4:
  REPEATED: REPEATED-NOTFOUND
  REPEATED (cache): FILEPATH=REPEATED-NOTFOUND (Path to a file.)
run:
  result: success

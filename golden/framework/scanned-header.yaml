format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 3a6ea9bba3fc7ec8
step 1:
  A_PATH: $ROOT/a/Zed.framework/Headers
  A_PATH (cache): PATH=$ROOT/a/Zed.framework/Headers (Path to a file.)
step 2:
  A_FILE: $ROOT/a/Zed.framework/Headers/zed.h
  A_FILE (cache): FILEPATH=$ROOT/a/Zed.framework/Headers/zed.h (Path to a file.)
step 3:
  NESTED:
    3.6: $ROOT/a/Zed.framework/Headers/sub
    3.7-4.5: $ROOT/a/Zed.framework/Headers
  NESTED (cache):
    3.6: PATH=$ROOT/a/Zed.framework/Headers/sub (Path to a file.)
    3.7-4.5: PATH=$ROOT/a/Zed.framework/Headers (Path to a file.)
step 4:
  NO_FRAMEWORK: NO_FRAMEWORK-NOTFOUND
  NO_FRAMEWORK (cache): PATH=NO_FRAMEWORK-NOTFOUND (Path to a file.)
step 5:
  DOT: $ROOT/a/./zed.h
  DOT (cache): FILEPATH=$ROOT/a/./zed.h (Path to a file.)
run:
  result: success

format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: 8203ca13680e7d47
step 1:
  PATTERN: $ROOT/a/Zed.framework/Headers/zed.h
  PATTERN (cache): FILEPATH=$ROOT/a/Zed.framework/Headers/zed.h (Path to a file.)
step 2:
  DANGLING: $ROOT/a/Zed.framework/Headers/gone.h
  DANGLING (cache): FILEPATH=$ROOT/a/Zed.framework/Headers/gone.h (Path to a file.)
run:
  result: success

format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: ce80231ca6650847
step 1:
  EXECUTABLE: $ROOT/b/zed
  EXECUTABLE (cache): FILEPATH=$ROOT/b/zed (Path to a program.)
step 2:
  READABLE: $ROOT/a/zed
  READABLE (cache): FILEPATH=$ROOT/a/zed (Path to a program.)
step 4:
  OLD: $ROOT/a/zed
  OLD (cache): FILEPATH=$ROOT/a/zed (Path to a program.)
run:
  diagnostics:
    3.19-3.26: [author warning at step 2]
    3.27-3.30: [author warning at step 2, deprecation warning at step 3]
    3.31-4.5:
      - deprecation warning at minimum
      - author warning at step 2
      - deprecation warning at step 3
  result: success

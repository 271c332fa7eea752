format: 2
recorded:
  linux native: 3.19 3.20-4.5 every-patch
  macos darwin-target: 3.19 3.20-4.5 every-patch
case: a6066a2f20afe060
step 2:
  UNSET: $ROOT/b/zed
  UNSET (cache): FILEPATH=$ROOT/b/zed (Path to a program.)
step 4:
  OLD: $ROOT/b/zed
  OLD (cache): FILEPATH=$ROOT/b/zed (Path to a program.)
step 6:
  NEW: $ROOT/a/zed
  NEW (cache): FILEPATH=$ROOT/a/zed (Path to a program.)
run:
  diagnostics:
    3.19-3.26: [author warning at step 2]
    3.27-3.30: [author warning at step 2, deprecation warning at step 3]
    3.31-4.5:
      - deprecation warning at minimum
      - author warning at step 2
      - deprecation warning at step 3
  result: success

format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: f73e20649a820f17
step 3:
  ZED: $ROOT/b/include
  ZED (cache): PATH=$ROOT/b/include (Path to a file.)
run:
  diagnostics:
    4.5: [deprecation warning at step 1]
  result: success
run 2:
  diagnostics:
    3.6-4.4: [error at step 3]
    4.5: [deprecation warning at step 3, error at step 3]
  result: error

format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: e13e3c4ec6c42c2a
step 1:
  FLAG: $ROOT/a
  FLAG (cache): PATH=$ROOT/a (Zed's headers)
step 2:
  OLD_SPELLING: $ROOT/a
  OLD_SPELLING (cache): PATH=$ROOT/a (Path to a file.)
run:
  result: success

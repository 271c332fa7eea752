format: 2
recorded:
  linux native: 3.12-4.5 3.19 every-patch
  macos darwin-target: 3.12-4.5 3.19 every-patch
  windows wine: 3.12-4.5
case: 1780713cc8e0eb58
step 1:
  NEW: $ROOT/root/include
  NEW (cache): PATH=$ROOT/root/include (Path to a file.)
  UNSET: $ROOT/prefix/include
  UNSET (cache): PATH=$ROOT/prefix/include (Path to a file.)
run:
  diagnostics: [author warning at step 1]
  result: success

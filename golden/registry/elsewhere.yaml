format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: 8774398fea8e8256
step 1:
  LONG:
    3.6-3.23: $ROOT/registry
    3.24-4.5: $ROOT/next
  LONG (cache):
    3.6-3.23: PATH=$ROOT/registry (Path to a file.)
    3.24-4.5: PATH=$ROOT/next (Path to a file.)
step 2:
  SHORT:
    3.6-3.23: $ROOT/[HKCU]
    3.24-4.5: $ROOT/next
  SHORT (cache):
    3.6-3.23: PATH=$ROOT/[HKCU] (Path to a file.)
    3.24-4.5: PATH=$ROOT/next (Path to a file.)
step 3:
  NO_SUCH_ROOT:
    3.6-3.23: $ROOT/registry
    3.24-4.5: $ROOT/[HKEY_OTHER]
  NO_SUCH_ROOT (cache):
    3.6-3.23: PATH=$ROOT/registry (Path to a file.)
    3.24-4.5: PATH=$ROOT/[HKEY_OTHER] (Path to a file.)
run:
  result: success

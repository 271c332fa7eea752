format: 2
recorded:
  windows wine: 3.6-4.5 every-patch
case: b268c709fa146974
step 1:
  EXPANDED: $ROOT/a
  EXPANDED (cache): PATH=$ROOT/a (Path to a file.)
step 2:
  DWORD:
    3.6-3.23: $ROOT/registry
    3.24-4.5: $ROOT/5
  DWORD (cache):
    3.6-3.23: PATH=$ROOT/registry (Path to a file.)
    3.24-4.5: PATH=$ROOT/5 (Path to a file.)
step 3:
  QWORD:
    3.6-3.23: $ROOT/registry
    3.24-4.5: $ROOT/6
  QWORD (cache):
    3.6-3.23: PATH=$ROOT/registry (Path to a file.)
    3.24-4.5: PATH=$ROOT/6 (Path to a file.)
step 4:
  LIST:
    3.6-3.23: $ROOT/registry
    3.24-4.5: $ROOT/REGISTRY-NOTFOUND
  LIST (cache):
    3.6-3.23: PATH=$ROOT/registry (Path to a file.)
    3.24-4.5: PATH=$ROOT/REGISTRY-NOTFOUND (Path to a file.)
step 5:
  NO_VALUE:
    3.6-3.23: $ROOT/registry
    3.24-4.5: $ROOT/REGISTRY-NOTFOUND
  NO_VALUE (cache):
    3.6-3.23: PATH=$ROOT/registry (Path to a file.)
    3.24-4.5: PATH=$ROOT/REGISTRY-NOTFOUND (Path to a file.)
step 6:
  NO_KEY:
    3.6-3.23: $ROOT/registry
    3.24-4.5: $ROOT/REGISTRY-NOTFOUND
  NO_KEY (cache):
    3.6-3.23: PATH=$ROOT/registry (Path to a file.)
    3.24-4.5: PATH=$ROOT/REGISTRY-NOTFOUND (Path to a file.)
run:
  result: success

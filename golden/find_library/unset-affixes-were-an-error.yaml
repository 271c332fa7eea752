format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: c85cf0aa1092cf67
step 2:
  ZED:
    linux 3.6-3.21, macos 3.6-3.21: $ROOT/a/libzed
    linux 3.22-4.5, macos 3.22-4.5: $ROOT/a/libzed.so
    windows: ZED-NOTFOUND
  ZED (cache):
    linux 3.6-3.21, macos 3.6-3.21: FILEPATH=$ROOT/a/libzed (Path to a library.)
    linux 3.22-4.5, macos 3.22-4.5: FILEPATH=$ROOT/a/libzed.so (Path to a library.)
    windows: FILEPATH=ZED-NOTFOUND (Path to a library.)
run:
  diagnostics:
    3.6-3.21: [error]
  result:
    3.6-3.21: error
    3.22-4.5: success

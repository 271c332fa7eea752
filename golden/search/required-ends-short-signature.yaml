format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: d663cef9ed417f3f
step 1:
  ZED:
    3.6-3.17: $ROOT/a
    3.18-4.5: ZED-NOTFOUND
  ZED (cache):
    3.6-3.17: PATH=$ROOT/a (Path to a file.)
    3.18-4.5: PATH=ZED-NOTFOUND (Path to a file.)
run:
  diagnostics:
    3.18-4.5: [error at step 1]
  result:
    3.6-3.17: success
    3.18-4.5: error before the end of step 1

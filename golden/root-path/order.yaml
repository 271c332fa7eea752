format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: 90ea33de10dfdc15
step 2:
  ZED: $ROOT/one/opt/a
  ZED (cache): PATH=$ROOT/one/opt/a (Path to a file.)
  ZED (order):
    3.6-3.8:
      - $ROOT/one/opt/a
      - $ROOT/one/opt/b
      - $ROOT/two/opt/a
      - $ROOT/sysroot/opt/a
      - $ROOT/host
    3.9-4.5:
      - $ROOT/one/opt/a
      - $ROOT/one/opt/b
      - $ROOT/two/opt/a
      - $ROOT/compile/opt/a
      - $ROOT/link/opt/a
      - $ROOT/sysroot/opt/a
      - $ROOT/host
run:
  result: success

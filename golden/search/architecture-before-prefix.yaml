format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 8706c6e026e5a21c
step 2:
  NO_SYSROOT: $ROOT/host/include/z80
  NO_SYSROOT (cache): PATH=$ROOT/host/include/z80 (Path to a file.)
step 4:
  ZED:
    3.6-3.16: $ROOT/sysroot/opt/zed/include/z80
    3.17-4.5: $ROOT/sysroot/z80/opt/zed/include
  ZED (cache):
    3.6-3.16: PATH=$ROOT/sysroot/opt/zed/include/z80 (Path to a file.)
    3.17-4.5: PATH=$ROOT/sysroot/z80/opt/zed/include (Path to a file.)
  ZED (order):
    3.6-3.16: [$ROOT/sysroot/opt/zed/include/z80, $ROOT/sysroot/opt/zed/include]
    3.17-4.5: [$ROOT/sysroot/z80/opt/zed/include, $ROOT/sysroot/opt/zed/include]
run:
  result: success

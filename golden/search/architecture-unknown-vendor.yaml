format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: ce0460de1c7b45bc
step 2:
  ZED:
    3.6-3.25: $ROOT/a/include/z80-unknown-none
    3.26-4.5: $ROOT/a/include/z80-none
  ZED (cache):
    3.6-3.25: PATH=$ROOT/a/include/z80-unknown-none (Path to a file.)
    3.26-4.5: PATH=$ROOT/a/include/z80-none (Path to a file.)
  ZED (order):
    3.6-3.25: [$ROOT/a/include/z80-unknown-none, $ROOT/a/include]
    3.26-4.5: [$ROOT/a/include/z80-none, $ROOT/a/include/z80-unknown-none, $ROOT/a/include]
run:
  result: success

format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 263119a4411edbb5
step 1:
  ZED:
    linux, macos: $ROOT/a/one
    windows: $ROOT/a/one.exe
  ZED (cache):
    linux, macos: FILEPATH=$ROOT/a/one (Path to a program.)
    windows: FILEPATH=$ROOT/a/one.exe (Path to a program.)
  ZED (order):
    linux, macos: [$ROOT/a/one, $ROOT/a/two, $ROOT/b/one]
    windows: [$ROOT/a/one.exe, $ROOT/a/two.exe, $ROOT/b/one.exe]
run:
  result: success

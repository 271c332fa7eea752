format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.6-4.5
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

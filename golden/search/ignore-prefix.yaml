format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: bb104c506482b1f7
step 1:
  HEADERS:
    3.6-3.22: $ROOT/a/include/sub
    3.23-4.5: $ROOT/c/include
  HEADERS (cache):
    3.6-3.22: PATH=$ROOT/a/include/sub (Path to a file.)
    3.23-4.5: PATH=$ROOT/c/include (Path to a file.)
  HEADERS (order):
    3.6-3.22: [$ROOT/a/include/sub, $ROOT/a, $ROOT/b/include, $ROOT/c/include]
    3.23-4.5: [$ROOT/c/include]
step 2:
  PROGRAM:
    linux 3.6-3.22, macos 3.6-3.22: $ROOT/a/sbin/zed
    linux 3.23-4.5, macos 3.23-4.5: $ROOT/c/bin/zed
    windows 3.6-3.22: $ROOT/a/sbin/zed.exe
    windows 3.23-4.5: $ROOT/c/bin/zed.exe
  PROGRAM (cache):
    linux 3.6-3.22, macos 3.6-3.22: FILEPATH=$ROOT/a/sbin/zed (Path to a program.)
    linux 3.23-4.5, macos 3.23-4.5: FILEPATH=$ROOT/c/bin/zed (Path to a program.)
    windows 3.6-3.22: FILEPATH=$ROOT/a/sbin/zed.exe (Path to a program.)
    windows 3.23-4.5: FILEPATH=$ROOT/c/bin/zed.exe (Path to a program.)
run:
  result: success

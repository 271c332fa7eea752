format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 06cc3b1bf017008a
step 1:
  DOT:
    linux 3.6-3.12 3.14-4.5, macos 3.6-3.12 3.14-4.5: $ROOT/a/sub/zed
    linux 3.13, macos 3.13: $ROOT/a/./sub/zed
    windows 3.6-3.12 3.14-4.5: $ROOT/a/sub/zed.exe
    windows 3.13: $ROOT/a/./sub/zed.exe
  DOT (cache):
    linux 3.6-3.12 3.14-4.5, macos 3.6-3.12 3.14-4.5: FILEPATH=$ROOT/a/sub/zed (Path to a program.)
    linux 3.13, macos 3.13: FILEPATH=$ROOT/a/./sub/zed (Path to a program.)
    windows 3.6-3.12 3.14-4.5: FILEPATH=$ROOT/a/sub/zed.exe (Path to a program.)
    windows 3.13: FILEPATH=$ROOT/a/./sub/zed.exe (Path to a program.)
step 2:
  THROUGH_NOTHING:
    linux 3.6-3.13, macos 3.6-3.13: $ROOT/a/zed
    linux 3.14-4.5, macos 3.14-4.5: $ROOT/a/sub/zed
    windows 3.6-3.12 3.14-4.5: $ROOT/a/sub/zed.exe
    windows 3.13: $ROOT/a/none/../sub/zed.exe
  THROUGH_NOTHING (cache):
    linux 3.6-3.13, macos 3.6-3.13: FILEPATH=$ROOT/a/zed (Path to a program.)
    linux 3.14-4.5, macos 3.14-4.5: FILEPATH=$ROOT/a/sub/zed (Path to a program.)
    windows 3.6-3.12 3.14-4.5: FILEPATH=$ROOT/a/sub/zed.exe (Path to a program.)
    windows 3.13: FILEPATH=$ROOT/a/none/../sub/zed.exe (Path to a program.)
step 3:
  UP:
    linux 3.6-3.12 3.14-4.5, macos 3.6-3.12 3.14-4.5: $ROOT/a/zed
    linux 3.13, macos 3.13: $ROOT/a/sub/zed
    windows 3.6-3.12 3.14-4.5: $ROOT/a/zed.exe
    windows 3.13: $ROOT/a/sub/zed.exe
  UP (cache):
    linux 3.6-3.12 3.14-4.5, macos 3.6-3.12 3.14-4.5: FILEPATH=$ROOT/a/zed (Path to a program.)
    linux 3.13, macos 3.13: FILEPATH=$ROOT/a/sub/zed (Path to a program.)
    windows 3.6-3.12 3.14-4.5: FILEPATH=$ROOT/a/zed.exe (Path to a program.)
    windows 3.13: FILEPATH=$ROOT/a/sub/zed.exe (Path to a program.)
step 4:
  ABSOLUTE:
    linux 3.6-3.12 3.14-4.5, macos 3.6-3.12 3.14-4.5: $ROOT/a/zed
    linux 3.13, macos 3.13: $ROOT/a/sub/../zed
    windows 3.6-3.12 3.14-4.5: $ROOT/a/zed.exe
    windows 3.13: $ROOT/a/sub/../zed.exe
  ABSOLUTE (cache):
    linux 3.6-3.12 3.14-4.5, macos 3.6-3.12 3.14-4.5: FILEPATH=$ROOT/a/zed (Path to a program.)
    linux 3.13, macos 3.13: FILEPATH=$ROOT/a/sub/../zed (Path to a program.)
    windows 3.6-3.12 3.14-4.5: FILEPATH=$ROOT/a/zed.exe (Path to a program.)
    windows 3.13: FILEPATH=$ROOT/a/sub/../zed.exe (Path to a program.)
run:
  result: success

format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 7ce4d24b3b823516
step 2:
  BARE:
    linux 3.6-3.12, macos 3.6-3.12: $BUILD/zed
    linux 3.13-4.5, macos 3.13-4.5: $ROOT/a/zed
    windows 3.6-3.12: $BUILD/zed.exe
    windows 3.13-4.5: $ROOT/a/zed.exe
  BARE (cache):
    linux 3.6-3.12, macos 3.6-3.12: FILEPATH=$BUILD/zed (Path to a program.)
    linux 3.13-4.5, macos 3.13-4.5: FILEPATH=$ROOT/a/zed (Path to a program.)
    windows 3.6-3.12: FILEPATH=$BUILD/zed.exe (Path to a program.)
    windows 3.13-4.5: FILEPATH=$ROOT/a/zed.exe (Path to a program.)
step 3:
  NESTED:
    linux 3.6-3.12 4.0-4.5, macos 3.6-3.12 4.0-4.5: $BUILD/sub/zed
    linux 3.13-3.31, macos 3.13-3.31: sub/zed
    windows 3.6-3.12 4.0-4.5: $BUILD/sub/zed.exe
    windows 3.13-3.31: sub/zed.exe
  NESTED (cache):
    linux 3.6-3.12 4.0-4.5, macos 3.6-3.12 4.0-4.5: FILEPATH=$BUILD/sub/zed (Path to a program.)
    linux 3.13-3.31, macos 3.13-3.31: FILEPATH=sub/zed (Path to a program.)
    windows 3.6-3.12 4.0-4.5: FILEPATH=$BUILD/sub/zed.exe (Path to a program.)
    windows 3.13-3.31: FILEPATH=sub/zed.exe (Path to a program.)
step 4:
  DOT:
    linux 3.6-3.12 4.0-4.5, macos 3.6-3.12 4.0-4.5: $BUILD/zed
    linux 3.13, macos 3.13: ./zed
    linux 3.14-3.31, macos 3.14-3.31: zed
    windows 3.6-3.12 4.0-4.5: $BUILD/zed.exe
    windows 3.13: ./zed.exe
    windows 3.14-3.31: zed.exe
  DOT (cache):
    linux 3.6-3.12 4.0-4.5, macos 3.6-3.12 4.0-4.5: FILEPATH=$BUILD/zed (Path to a program.)
    linux 3.13, macos 3.13: FILEPATH=./zed (Path to a program.)
    linux 3.14-3.31, macos 3.14-3.31: FILEPATH=zed (Path to a program.)
    windows 3.6-3.12 4.0-4.5: FILEPATH=$BUILD/zed.exe (Path to a program.)
    windows 3.13: FILEPATH=./zed.exe (Path to a program.)
    windows 3.14-3.31: FILEPATH=zed.exe (Path to a program.)
step 5:
  UP:
    linux 3.6-3.12 4.0-4.5, macos 3.6-3.12 4.0-4.5: $BUILD/zed
    linux 3.13, macos 3.13: ../build/sub/../zed
    3.14: UP-NOTFOUND
    linux 3.15-3.31, macos 3.15-3.31: ../build/zed
    windows 3.6-3.12 4.0-4.5: $BUILD/zed.exe
    windows 3.13: ../build/sub/../zed.exe
    windows 3.15-3.31: ../build/zed.exe
  UP (cache):
    linux 3.6-3.12 4.0-4.5, macos 3.6-3.12 4.0-4.5: FILEPATH=$BUILD/zed (Path to a program.)
    linux 3.13, macos 3.13: FILEPATH=../build/sub/../zed (Path to a program.)
    3.14: FILEPATH=UP-NOTFOUND (Path to a program.)
    linux 3.15-3.31, macos 3.15-3.31: FILEPATH=../build/zed (Path to a program.)
    windows 3.6-3.12 4.0-4.5: FILEPATH=$BUILD/zed.exe (Path to a program.)
    windows 3.13: FILEPATH=../build/sub/../zed.exe (Path to a program.)
    windows 3.15-3.31: FILEPATH=../build/zed.exe (Path to a program.)
run:
  diagnostics:
    3.27-3.30: [deprecation warning at step 1]
    3.31-4.5: [deprecation warning at minimum, deprecation warning at step 1]
  result: success

format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: CMD=find_path, NAME=zed.h, FILE=zed.h
    case: ed7f7da8fa052e17
    step 2:
      ZED: $ROOT/variable
      ZED (cache): PATH=$ROOT/variable (Path to a file.)
      ZED (order):
        - $ROOT/variable
        - $ROOT/environment
        - $ROOT/hint
        - $ROOT/path
        - $ROOT/system
        - $ROOT/guess
    run:
      result: success
  - row: CMD=find_file, NAME=zed.h, FILE=zed.h
    case: 605b8d01822d42b6
    step 2:
      ZED: $ROOT/variable/zed.h
      ZED (cache): FILEPATH=$ROOT/variable/zed.h (Path to a file.)
      ZED (order):
        - $ROOT/variable/zed.h
        - $ROOT/environment/zed.h
        - $ROOT/hint/zed.h
        - $ROOT/path/zed.h
        - $ROOT/system/zed.h
        - $ROOT/guess/zed.h
    run:
      result: success
  - row: CMD=find_library, NAME=zed, FILE=$SHARED(zed)
    case: f17d7142bf0f2f6e
    step 2:
      ZED:
        linux: $ROOT/variable/libzed.so
        macos: $ROOT/variable/libzed.dylib
        windows: $ROOT/variable/zed.lib
      ZED (cache):
        linux: FILEPATH=$ROOT/variable/libzed.so (Path to a library.)
        macos: FILEPATH=$ROOT/variable/libzed.dylib (Path to a library.)
        windows: FILEPATH=$ROOT/variable/zed.lib (Path to a library.)
      ZED (order):
        linux:
          - $ROOT/variable/libzed.so
          - $ROOT/environment/libzed.so
          - $ROOT/hint/libzed.so
          - $ROOT/path/libzed.so
          - $ROOT/system/libzed.so
          - $ROOT/guess/libzed.so
        macos:
          - $ROOT/variable/libzed.dylib
          - $ROOT/environment/libzed.dylib
          - $ROOT/hint/libzed.dylib
          - $ROOT/path/libzed.dylib
          - $ROOT/system/libzed.dylib
          - $ROOT/guess/libzed.dylib
        windows:
          - $ROOT/variable/zed.lib
          - $ROOT/environment/zed.lib
          - $ROOT/hint/zed.lib
          - $ROOT/path/zed.lib
          - $ROOT/system/zed.lib
          - $ROOT/guess/zed.lib
    run:
      result: success
  - row: CMD=find_program, NAME=zed, FILE=$EXE(zed)
    case: 09db4bf294aa8fdf
    step 2:
      ZED:
        linux, macos: $ROOT/variable/zed
        windows: $ROOT/variable/zed.exe
      ZED (cache):
        linux, macos: FILEPATH=$ROOT/variable/zed (Path to a program.)
        windows: FILEPATH=$ROOT/variable/zed.exe (Path to a program.)
      ZED (order):
        linux, macos:
          - $ROOT/variable/zed
          - $ROOT/environment/zed
          - $ROOT/hint/zed
          - $ROOT/path/zed
          - $ROOT/system/zed
          - $ROOT/guess/zed
        windows:
          - $ROOT/variable/zed.exe
          - $ROOT/environment/zed.exe
          - $ROOT/hint/zed.exe
          - $ROOT/path/zed.exe
          - $ROOT/system/zed.exe
          - $ROOT/guess/zed.exe
    run:
      result: success

format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: CMD=find_file, NAME=zed.h, FILE=zed.h, OWN=INCLUDE, APPLE=FRAMEWORK, OTHER=LIBRARY
    case: 723abff27db6d359
    step 2:
      ZED: $ROOT/cache/prefix/zed.h
      ZED (cache): FILEPATH=$ROOT/cache/prefix/zed.h (Path to a file.)
      ZED (order):
        - $ROOT/cache/prefix/zed.h
        - $ROOT/cache/own/zed.h
        - $ROOT/cache/apple/zed.h
        - $ROOT/env/prefix/zed.h
        - $ROOT/env/second/zed.h
        - $ROOT/env/own/zed.h
        - $ROOT/env/apple/zed.h
        - $ROOT/system/prefix/zed.h
        - $ROOT/system/own/zed.h
        - $ROOT/system/apple/zed.h
    run:
      result: success
  - row: CMD=find_library, NAME=zed, FILE=$SHARED(zed), OWN=LIBRARY, APPLE=FRAMEWORK, OTHER=APPBUNDLE
    case: 3fc8982acd37704e
    step 2:
      ZED:
        linux: $ROOT/cache/prefix/libzed.so
        macos: $ROOT/cache/prefix/libzed.dylib
        windows: $ROOT/cache/prefix/zed.lib
      ZED (cache):
        linux: FILEPATH=$ROOT/cache/prefix/libzed.so (Path to a library.)
        macos: FILEPATH=$ROOT/cache/prefix/libzed.dylib (Path to a library.)
        windows: FILEPATH=$ROOT/cache/prefix/zed.lib (Path to a library.)
      ZED (order):
        linux:
          - $ROOT/cache/prefix/libzed.so
          - $ROOT/cache/own/libzed.so
          - $ROOT/cache/apple/libzed.so
          - $ROOT/env/prefix/libzed.so
          - $ROOT/env/second/libzed.so
          - $ROOT/env/own/libzed.so
          - $ROOT/env/apple/libzed.so
          - $ROOT/system/prefix/libzed.so
          - $ROOT/system/own/libzed.so
          - $ROOT/system/apple/libzed.so
        macos:
          - $ROOT/cache/prefix/libzed.dylib
          - $ROOT/cache/own/libzed.dylib
          - $ROOT/cache/apple/libzed.dylib
          - $ROOT/env/prefix/libzed.dylib
          - $ROOT/env/second/libzed.dylib
          - $ROOT/env/own/libzed.dylib
          - $ROOT/env/apple/libzed.dylib
          - $ROOT/system/prefix/libzed.dylib
          - $ROOT/system/own/libzed.dylib
          - $ROOT/system/apple/libzed.dylib
        windows:
          - $ROOT/cache/prefix/zed.lib
          - $ROOT/cache/own/zed.lib
          - $ROOT/cache/apple/zed.lib
          - $ROOT/env/prefix/zed.lib
          - $ROOT/env/second/zed.lib
          - $ROOT/env/own/zed.lib
          - $ROOT/env/apple/zed.lib
          - $ROOT/system/prefix/zed.lib
          - $ROOT/system/own/zed.lib
          - $ROOT/system/apple/zed.lib
    run:
      result: success
  - row: CMD=find_program, NAME=zed, FILE=$EXE(zed), OWN=PROGRAM, APPLE=APPBUNDLE, OTHER=FRAMEWORK
    case: 5a204bd353860d9b
    step 2:
      ZED:
        linux, macos: $ROOT/cache/prefix/zed
        windows: $ROOT/cache/prefix/zed.exe
      ZED (cache):
        linux, macos: FILEPATH=$ROOT/cache/prefix/zed (Path to a program.)
        windows: FILEPATH=$ROOT/cache/prefix/zed.exe (Path to a program.)
      ZED (order):
        linux, macos:
          - $ROOT/cache/prefix/zed
          - $ROOT/cache/own/zed
          - $ROOT/cache/apple/zed
          - $ROOT/env/prefix/zed
          - $ROOT/env/second/zed
          - $ROOT/env/own/zed
          - $ROOT/env/apple/zed
          - $ROOT/system/prefix/zed
          - $ROOT/system/own/zed
          - $ROOT/system/apple/zed
        windows:
          - $ROOT/cache/prefix/zed.exe
          - $ROOT/cache/own/zed.exe
          - $ROOT/cache/apple/zed.exe
          - $ROOT/env/prefix/zed.exe
          - $ROOT/env/second/zed.exe
          - $ROOT/env/own/zed.exe
          - $ROOT/env/apple/zed.exe
          - $ROOT/system/prefix/zed.exe
          - $ROOT/system/own/zed.exe
          - $ROOT/system/apple/zed.exe
    run:
      result: success

format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: HEADERS=ONLY, LIBRARIES=NEVER, PROGRAMS=BOTH
    case: 03d87e8d46a6affb
    step 1:
      A_FILE: $ROOT/root/opt/zed.h
      A_FILE (cache): FILEPATH=$ROOT/root/opt/zed.h (Path to a file.)
      A_FILE (order): [$ROOT/root/opt/zed.h]
    step 2:
      A_LIBRARY:
        linux: $ROOT/host/libzed.so
        macos: $ROOT/host/libzed.dylib
        windows: $ROOT/host/zed.lib
      A_LIBRARY (cache):
        linux: FILEPATH=$ROOT/host/libzed.so (Path to a library.)
        macos: FILEPATH=$ROOT/host/libzed.dylib (Path to a library.)
        windows: FILEPATH=$ROOT/host/zed.lib (Path to a library.)
      A_LIBRARY (order):
        linux: [$ROOT/host/libzed.so]
        macos: [$ROOT/host/libzed.dylib]
        windows: [$ROOT/host/zed.lib]
    step 3:
      A_PROGRAM:
        linux, macos: $ROOT/root/opt/zed
        windows: $ROOT/root/opt/zed.exe
      A_PROGRAM (cache):
        linux, macos: FILEPATH=$ROOT/root/opt/zed (Path to a program.)
        windows: FILEPATH=$ROOT/root/opt/zed.exe (Path to a program.)
      A_PROGRAM (order):
        linux, macos: [$ROOT/root/opt/zed, $ROOT/host/zed]
        windows: [$ROOT/root/opt/zed.exe, $ROOT/host/zed.exe]
    run:
      result: success
  - row: HEADERS=never, LIBRARIES=ONLY, PROGRAMS=NEVER
    case: 18e3f9c02630eda0
    step 1:
      A_FILE: $ROOT/root/opt/zed.h
      A_FILE (cache): FILEPATH=$ROOT/root/opt/zed.h (Path to a file.)
      A_FILE (order): [$ROOT/root/opt/zed.h, $ROOT/host/zed.h]
    step 2:
      A_LIBRARY:
        linux: $ROOT/root/opt/libzed.so
        macos: $ROOT/root/opt/libzed.dylib
        windows: $ROOT/root/opt/zed.lib
      A_LIBRARY (cache):
        linux: FILEPATH=$ROOT/root/opt/libzed.so (Path to a library.)
        macos: FILEPATH=$ROOT/root/opt/libzed.dylib (Path to a library.)
        windows: FILEPATH=$ROOT/root/opt/zed.lib (Path to a library.)
      A_LIBRARY (order):
        linux: [$ROOT/root/opt/libzed.so]
        macos: [$ROOT/root/opt/libzed.dylib]
        windows: [$ROOT/root/opt/zed.lib]
    step 3:
      A_PROGRAM:
        linux, macos: $ROOT/host/zed
        windows: $ROOT/host/zed.exe
      A_PROGRAM (cache):
        linux, macos: FILEPATH=$ROOT/host/zed (Path to a program.)
        windows: FILEPATH=$ROOT/host/zed.exe (Path to a program.)
      A_PROGRAM (order):
        linux, macos: [$ROOT/host/zed]
        windows: [$ROOT/host/zed.exe]
    run:
      result: success

format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
matrix:
  - row: HEADERS=ONLY, LIBRARIES=NEVER, PROGRAMS=BOTH
    step 1:
      A_FILE: $ROOT/root/opt/zed.h
      A_FILE (cache): FILEPATH=$ROOT/root/opt/zed.h (Path to a file.)
      A_FILE (order): [$ROOT/root/opt/zed.h]
    step 2:
      A_LIBRARY:
        linux: $ROOT/host/libzed.so
        macos: $ROOT/host/libzed.dylib
      A_LIBRARY (cache):
        linux: FILEPATH=$ROOT/host/libzed.so (Path to a library.)
        macos: FILEPATH=$ROOT/host/libzed.dylib (Path to a library.)
      A_LIBRARY (order):
        linux: [$ROOT/host/libzed.so]
        macos: [$ROOT/host/libzed.dylib]
    step 3:
      A_PROGRAM: $ROOT/root/opt/zed
      A_PROGRAM (cache): FILEPATH=$ROOT/root/opt/zed (Path to a program.)
      A_PROGRAM (order): [$ROOT/root/opt/zed, $ROOT/host/zed]
    run:
      result: success
  - row: HEADERS=never, LIBRARIES=ONLY, PROGRAMS=NEVER
    step 1:
      A_FILE: $ROOT/root/opt/zed.h
      A_FILE (cache): FILEPATH=$ROOT/root/opt/zed.h (Path to a file.)
      A_FILE (order): [$ROOT/root/opt/zed.h, $ROOT/host/zed.h]
    step 2:
      A_LIBRARY:
        linux: $ROOT/root/opt/libzed.so
        macos: $ROOT/root/opt/libzed.dylib
      A_LIBRARY (cache):
        linux: FILEPATH=$ROOT/root/opt/libzed.so (Path to a library.)
        macos: FILEPATH=$ROOT/root/opt/libzed.dylib (Path to a library.)
      A_LIBRARY (order):
        linux: [$ROOT/root/opt/libzed.so]
        macos: [$ROOT/root/opt/libzed.dylib]
    step 3:
      A_PROGRAM: $ROOT/host/zed
      A_PROGRAM (cache): FILEPATH=$ROOT/host/zed (Path to a program.)
      A_PROGRAM (order): [$ROOT/host/zed]
    run:
      result: success

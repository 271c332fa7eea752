format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: e710c013f852cc95
step 2:
  A_FILE:
    3.6-3.24: $ROOT/bad/zed.h
    3.25-4.5: $ROOT/good/zed.h
  A_FILE (cache):
    3.6-3.24: FILEPATH=$ROOT/bad/zed.h (Path to a file.)
    3.25-4.5: FILEPATH=$ROOT/good/zed.h (Path to a file.)
step 3:
  A_PATH:
    3.6-3.24: $ROOT/bad
    3.25-4.5: $ROOT/good
  A_PATH (cache):
    3.6-3.24: PATH=$ROOT/bad (Path to a file.)
    3.25-4.5: PATH=$ROOT/good (Path to a file.)
step 4:
  A_LIBRARY:
    linux 3.6-3.24: $ROOT/bad/libzed.so
    linux 3.25-4.5: $ROOT/good/libzed.so
    macos 3.6-3.24: $ROOT/bad/libzed.dylib
    macos 3.25-4.5: $ROOT/good/libzed.dylib
    windows 3.6-3.24: $ROOT/bad/zed.lib
    windows 3.25-4.5: $ROOT/good/zed.lib
  A_LIBRARY (cache):
    linux 3.6-3.24: FILEPATH=$ROOT/bad/libzed.so (Path to a library.)
    linux 3.25-4.5: FILEPATH=$ROOT/good/libzed.so (Path to a library.)
    macos 3.6-3.24: FILEPATH=$ROOT/bad/libzed.dylib (Path to a library.)
    macos 3.25-4.5: FILEPATH=$ROOT/good/libzed.dylib (Path to a library.)
    windows 3.6-3.24: FILEPATH=$ROOT/bad/zed.lib (Path to a library.)
    windows 3.25-4.5: FILEPATH=$ROOT/good/zed.lib (Path to a library.)
step 5:
  A_PROGRAM:
    linux 3.6-3.24, macos 3.6-3.24: $ROOT/bad/zed
    linux 3.25-4.5, macos 3.25-4.5: $ROOT/good/zed
    windows 3.6-3.24: $ROOT/bad/zed.exe
    windows 3.25-4.5: $ROOT/good/zed.exe
  A_PROGRAM (cache):
    linux 3.6-3.24, macos 3.6-3.24: FILEPATH=$ROOT/bad/zed (Path to a program.)
    linux 3.25-4.5, macos 3.25-4.5: FILEPATH=$ROOT/good/zed (Path to a program.)
    windows 3.6-3.24: FILEPATH=$ROOT/bad/zed.exe (Path to a program.)
    windows 3.25-4.5: FILEPATH=$ROOT/good/zed.exe (Path to a program.)
step 6:
  SEEN:
    linux 3.25-4.5: CMAKE_FIND_FILE_VALIDATOR_STATUS=ON $ROOT/bad/zed.h;CMAKE_FIND_FILE_VALIDATOR_STATUS=ON $ROOT/good/zed.h;CMAKE_FIND_PATH_VALIDATOR_STATUS=ON $ROOT/bad/;CMAKE_FIND_PATH_VALIDATOR_STATUS=ON $ROOT/good/;CMAKE_FIND_LIBRARY_VALIDATOR_STATUS=ON $ROOT/bad/libzed.so;CMAKE_FIND_LIBRARY_VALIDATOR_STATUS=ON $ROOT/good/libzed.so;CMAKE_FIND_PROGRAM_VALIDATOR_STATUS=ON $ROOT/bad/zed;CMAKE_FIND_PROGRAM_VALIDATOR_STATUS=ON $ROOT/good/zed
    macos 3.25-4.5: CMAKE_FIND_FILE_VALIDATOR_STATUS=ON $ROOT/bad/zed.h;CMAKE_FIND_FILE_VALIDATOR_STATUS=ON $ROOT/good/zed.h;CMAKE_FIND_PATH_VALIDATOR_STATUS=ON $ROOT/bad/;CMAKE_FIND_PATH_VALIDATOR_STATUS=ON $ROOT/good/;CMAKE_FIND_LIBRARY_VALIDATOR_STATUS=ON $ROOT/bad/libzed.dylib;CMAKE_FIND_LIBRARY_VALIDATOR_STATUS=ON $ROOT/good/libzed.dylib;CMAKE_FIND_PROGRAM_VALIDATOR_STATUS=ON $ROOT/bad/zed;CMAKE_FIND_PROGRAM_VALIDATOR_STATUS=ON $ROOT/good/zed
    windows 3.25-4.5: CMAKE_FIND_FILE_VALIDATOR_STATUS=ON $ROOT/bad/zed.h;CMAKE_FIND_FILE_VALIDATOR_STATUS=ON $ROOT/good/zed.h;CMAKE_FIND_PATH_VALIDATOR_STATUS=ON $ROOT/bad/;CMAKE_FIND_PATH_VALIDATOR_STATUS=ON $ROOT/good/;CMAKE_FIND_LIBRARY_VALIDATOR_STATUS=ON $ROOT/bad/zed.lib;CMAKE_FIND_LIBRARY_VALIDATOR_STATUS=ON $ROOT/good/zed.lib;CMAKE_FIND_PROGRAM_VALIDATOR_STATUS=ON $ROOT/bad/zed.exe;CMAKE_FIND_PROGRAM_VALIDATOR_STATUS=ON $ROOT/good/zed.exe
run:
  result: success

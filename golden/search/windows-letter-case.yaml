format: 2
recorded:
  windows wine: 3.6-4.5 every-patch
case: 33080105f2ada8ff
step 1:
  FROM_ENVIRONMENT: $ROOT/Pkg/Include/Sub
  FROM_ENVIRONMENT (cache): PATH=$ROOT/Pkg/Include/Sub (Path to a file.)
step 2:
  FROM_ARGUMENT:
    3.6-3.31: $ROOT/Pkg/Include/Sub
    4.0-4.5: $ROOT/pkg/include/sub
  FROM_ARGUMENT (cache):
    3.6-3.31: PATH=$ROOT/Pkg/Include/Sub (Path to a file.)
    4.0-4.5: PATH=$ROOT/pkg/include/sub (Path to a file.)
step 4:
  A_PATH:
    3.6-3.31: $ROOT/Pkg/Include/sub
    4.0-4.5: $ROOT/pkg/include/sub
  A_PATH (cache):
    3.6-3.31: PATH=$ROOT/Pkg/Include/sub (Path to a file.)
    4.0-4.5: PATH=$ROOT/pkg/include/sub (Path to a file.)
step 5:
  A_FILE:
    3.6-3.31: $ROOT/Pkg/Include/sub/zed.h
    4.0-4.5: $ROOT/pkg/include/sub/zed.h
  A_FILE (cache):
    3.6-3.31: FILEPATH=$ROOT/Pkg/Include/sub/zed.h (Path to a file.)
    4.0-4.5: FILEPATH=$ROOT/pkg/include/sub/zed.h (Path to a file.)
step 6:
  A_LIBRARY:
    3.6-3.31: $ROOT/Pkg/Lib/sub/Zed.LIB
    4.0-4.5: $ROOT/Pkg/Lib/Sub/Zed.LIB
  A_LIBRARY (cache):
    3.6-3.31: FILEPATH=$ROOT/Pkg/Lib/sub/Zed.LIB (Path to a library.)
    4.0-4.5: FILEPATH=$ROOT/Pkg/Lib/Sub/Zed.LIB (Path to a library.)
step 7:
  A_LIBRARY_FILE: $ROOT/Pkg/Lib/Sub/Zed.LIB
  A_LIBRARY_FILE (cache): FILEPATH=$ROOT/Pkg/Lib/Sub/Zed.LIB (Path to a library.)
step 8:
  OTHER_SUFFIX_CASE: OTHER_SUFFIX_CASE-NOTFOUND
  OTHER_SUFFIX_CASE (cache): FILEPATH=OTHER_SUFFIX_CASE-NOTFOUND (Path to a library.)
step 9:
  A_PROGRAM:
    3.6-3.12 3.14-4.5: $ROOT/Pkg/Bin/Sub/Zed.EXE
    3.13: $ROOT/Pkg/Bin/sub/zed.exe
  A_PROGRAM (cache):
    3.6-3.12 3.14-4.5: FILEPATH=$ROOT/Pkg/Bin/Sub/Zed.EXE (Path to a program.)
    3.13: FILEPATH=$ROOT/Pkg/Bin/sub/zed.exe (Path to a program.)
step 10:
  A_PROGRAM_FILE:
    3.6-3.12 3.14-4.5: $ROOT/Pkg/Bin/Sub/Zed.EXE
    3.13: $ROOT/Pkg/Bin/sub/ZED.exe
  A_PROGRAM_FILE (cache):
    3.6-3.12 3.14-4.5: FILEPATH=$ROOT/Pkg/Bin/Sub/Zed.EXE (Path to a program.)
    3.13: FILEPATH=$ROOT/Pkg/Bin/sub/ZED.exe (Path to a program.)
run:
  result: success

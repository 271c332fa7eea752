format: 2
recorded:
  windows wine: 3.6-4.5 every-patch
matrix:
  - row: MINIMUM=3.23
    case: 4711eb9c7d163d46
    step 2:
      HEADERS: $ROOT/narrow
      HEADERS (cache): PATH=$ROOT/narrow (Path to a file.)
      HEADERS (order): [$ROOT/narrow]
    step 3:
      PROGRAM: $ROOT/narrow/zed.exe
      PROGRAM (cache): FILEPATH=$ROOT/narrow/zed.exe (Path to a program.)
      PROGRAM (order): [$ROOT/narrow/zed.exe, $ROOT/wide/zed.exe]
    step 5:
      HEADERS_64: $ROOT/wide
      HEADERS_64 (cache): PATH=$ROOT/wide (Path to a file.)
      HEADERS_64 (order): [$ROOT/wide]
    step 6:
      PROGRAM_64: $ROOT/wide/zed.exe
      PROGRAM_64 (cache): FILEPATH=$ROOT/wide/zed.exe (Path to a program.)
      PROGRAM_64 (order): [$ROOT/wide/zed.exe, $ROOT/narrow/zed.exe]
    run:
      result: success
  - row: MINIMUM=3.24
    case: 1397b0f38304b157
    step 2:
      HEADERS:
        3.6-3.23: $ROOT/narrow
        3.24-4.5: $ROOT/wide
      HEADERS (cache):
        3.6-3.23: PATH=$ROOT/narrow (Path to a file.)
        3.24-4.5: PATH=$ROOT/wide (Path to a file.)
      HEADERS (order):
        3.6-3.23: [$ROOT/narrow]
        3.24-4.5: [$ROOT/wide]
    step 3:
      PROGRAM:
        3.6-3.23: $ROOT/narrow/zed.exe
        3.24-4.5: $ROOT/wide/zed.exe
      PROGRAM (cache):
        3.6-3.23: FILEPATH=$ROOT/narrow/zed.exe (Path to a program.)
        3.24-4.5: FILEPATH=$ROOT/wide/zed.exe (Path to a program.)
      PROGRAM (order):
        3.6-3.23: [$ROOT/narrow/zed.exe, $ROOT/wide/zed.exe]
        3.24-4.5: [$ROOT/wide/zed.exe, $ROOT/narrow/zed.exe]
    step 5:
      HEADERS_64: $ROOT/wide
      HEADERS_64 (cache): PATH=$ROOT/wide (Path to a file.)
      HEADERS_64 (order): [$ROOT/wide]
    step 6:
      PROGRAM_64: $ROOT/wide/zed.exe
      PROGRAM_64 (cache): FILEPATH=$ROOT/wide/zed.exe (Path to a program.)
      PROGRAM_64 (order): [$ROOT/wide/zed.exe, $ROOT/narrow/zed.exe]
    run:
      result: success

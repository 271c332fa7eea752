format: 1
recorded:
  windows wine: 3.6-4.5
step 2:
  BACKSLASHES: $ROOT/a/sub
  BACKSLASHES (cache): PATH=$ROOT/a/sub (Path to a file.)
step 3:
  LOWER_DRIVE:
    3.6-3.31: $ROOT/a/sub
    4.0-4.5: y:$ROOT/a/sub
  LOWER_DRIVE (cache):
    3.6-3.31: PATH=$ROOT/a/sub (Path to a file.)
    4.0-4.5: PATH=y:$ROOT/a/sub (Path to a file.)
step 4:
  NO_DRIVE: NO_DRIVE-NOTFOUND
  NO_DRIVE (cache): PATH=NO_DRIVE-NOTFOUND (Path to a file.)
step 5:
  LIBRARY_NO_DRIVE:
    3.6-3.17: $ROOT/a/sub/zed.lib
    3.18-4.5: LIBRARY_NO_DRIVE-NOTFOUND
  LIBRARY_NO_DRIVE (cache):
    3.6-3.17: FILEPATH=$ROOT/a/sub/zed.lib (Path to a library.)
    3.18-4.5: FILEPATH=LIBRARY_NO_DRIVE-NOTFOUND (Path to a library.)
step 6:
  PROGRAM_NO_DRIVE: PROGRAM_NO_DRIVE-NOTFOUND
  PROGRAM_NO_DRIVE (cache): FILEPATH=PROGRAM_NO_DRIVE-NOTFOUND (Path to a program.)
step 7:
  SUFFIX: $ROOT/a/sub/zed.h
  SUFFIX (cache): FILEPATH=$ROOT/a/sub/zed.h (Path to a file.)
step 9:
  QUOTED: QUOTED-NOTFOUND
  QUOTED (cache): PATH=QUOTED-NOTFOUND (Path to a file.)
run:
  result: success

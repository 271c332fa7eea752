format: 2
recorded:
  windows wine: 3.6-4.5 every-patch
case: 709de178688bb543
step 2:
  BACKSLASHES: $ROOT/a/sub
  BACKSLASHES (cache): PATH=$ROOT/a/sub (Path to a file.)
step 3:
  SUFFIX: $ROOT/a/sub/zed.h
  SUFFIX (cache): FILEPATH=$ROOT/a/sub/zed.h (Path to a file.)
step 5:
  QUOTED: QUOTED-NOTFOUND
  QUOTED (cache): PATH=QUOTED-NOTFOUND (Path to a file.)
step 6:
  HEADERS_DRIVE:
    3.6-3.31: capital
    4.0-4.5: small
  LIBRARY_DRIVE: capital
run:
  result: success

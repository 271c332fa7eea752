format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 1:
  LIBRARY:
    linux: $ROOT/a/libZed.so
    macos: $ROOT/b/Zed.framework
  LIBRARY (cache):
    linux: FILEPATH=$ROOT/a/libZed.so (Path to a library.)
    macos: FILEPATH=$ROOT/b/Zed.framework (Path to a library.)
step 2:
  HEADERS:
    linux: HEADERS-NOTFOUND
    macos: $ROOT/b/Zed.framework
  HEADERS (cache):
    linux: PATH=HEADERS-NOTFOUND (Path to a file.)
    macos: PATH=$ROOT/b/Zed.framework (Path to a file.)
run:
  result: success

format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 458dfc51ff4a54cd
step 1:
  LIBRARY:
    linux: $ROOT/a/libZed.so
    macos: $ROOT/b/Zed.framework
    windows: $ROOT/a/Zed.lib
  LIBRARY (cache):
    linux: FILEPATH=$ROOT/a/libZed.so (Path to a library.)
    macos: FILEPATH=$ROOT/b/Zed.framework (Path to a library.)
    windows: FILEPATH=$ROOT/a/Zed.lib (Path to a library.)
step 2:
  HEADERS:
    linux, windows: HEADERS-NOTFOUND
    macos: $ROOT/b/Zed.framework
  HEADERS (cache):
    linux, windows: PATH=HEADERS-NOTFOUND (Path to a file.)
    macos: PATH=$ROOT/b/Zed.framework (Path to a file.)
run:
  result: success

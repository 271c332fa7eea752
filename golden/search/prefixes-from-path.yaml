format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.6-4.5
step 1:
  HEADERS: $ROOT/headers
  HEADERS (cache): PATH=$ROOT/headers (Path to a file.)
  HEADERS (order):
    linux, macos, windows 3.28-4.5: [$ROOT/headers, $ROOT/a/bin]
    windows 3.6-3.27: [$ROOT/headers, $ROOT/a/include, $ROOT/a, $ROOT/c/include, $ROOT/a/bin]
step 2:
  LIBRARY:
    linux, macos, windows 3.28-4.5: LIBRARY-NOTFOUND
    windows 3.6-3.27: $ROOT/b/lib/zed.lib
  LIBRARY (cache):
    linux, macos, windows 3.28-4.5: FILEPATH=LIBRARY-NOTFOUND (Path to a library.)
    windows 3.6-3.27: FILEPATH=$ROOT/b/lib/zed.lib (Path to a library.)
step 3:
  PROGRAM: PROGRAM-NOTFOUND
  PROGRAM (cache): FILEPATH=PROGRAM-NOTFOUND (Path to a program.)
run:
  result: success

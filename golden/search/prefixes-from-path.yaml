format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 124c7a6d8af2f15c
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

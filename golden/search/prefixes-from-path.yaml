format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 1:
  HEADERS: $ROOT/headers
  HEADERS (cache): PATH=$ROOT/headers (Path to a file.)
  HEADERS (order): [$ROOT/headers, $ROOT/a/bin]
step 2:
  LIBRARY: LIBRARY-NOTFOUND
  LIBRARY (cache): FILEPATH=LIBRARY-NOTFOUND (Path to a library.)
step 3:
  PROGRAM: PROGRAM-NOTFOUND
  PROGRAM (cache): FILEPATH=PROGRAM-NOTFOUND (Path to a program.)
run:
  result: success

format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 11fae0de5a1e5f03
step 2:
  HEADERS: ./rel/opt
  HEADERS (cache): PATH=./rel/opt (Path to a file.)
step 3:
  LIBRARY:
    linux 3.6-3.31, macos 3.6-3.31: ./rel/opt/libzed.so
    linux 4.0-4.5, macos 4.0-4.5: $BUILD/rel/opt/libzed.so
    windows: LIBRARY-NOTFOUND
  LIBRARY (cache):
    linux 3.6-3.31, macos 3.6-3.31: FILEPATH=./rel/opt/libzed.so (Path to a library.)
    linux 4.0-4.5, macos 4.0-4.5: FILEPATH=$BUILD/rel/opt/libzed.so (Path to a library.)
    windows: FILEPATH=LIBRARY-NOTFOUND (Path to a library.)
step 4:
  PROGRAM:
    3.6-3.12 4.0-4.5: $BUILD/rel/opt/zed
    3.13: ./rel/opt/zed
    3.14-3.31: rel/opt/zed
  PROGRAM (cache):
    3.6-3.12 4.0-4.5: FILEPATH=$BUILD/rel/opt/zed (Path to a program.)
    3.13: FILEPATH=./rel/opt/zed (Path to a program.)
    3.14-3.31: FILEPATH=rel/opt/zed (Path to a program.)
run:
  diagnostics:
    3.27-3.30: [deprecation warning at step 1]
    3.31-4.5: [deprecation warning at minimum, deprecation warning at step 1]
  result: success

format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 25905accf791053e
step 2:
  ZED:
    linux: $ROOT/lib64/zlib64/libzed.so
    macos: $ROOT/lib64/zlib64/libzed.dylib
    windows: $ROOT/lib64/zlib64/zed.lib
  ZED (cache):
    linux: FILEPATH=$ROOT/lib64/zlib64/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/lib64/zlib64/libzed.dylib (Path to a library.)
    windows: FILEPATH=$ROOT/lib64/zlib64/zed.lib (Path to a library.)
  ZED (order):
    linux:
      - $ROOT/lib64/zlib64/libzed.so
      - $ROOT/lib64/zlib/64/libzed.so
      - $ROOT/lib64/zlib/libzed.so
      - $ROOT/lib/zlib64/libzed.so
      - $ROOT/lib/zlib/64/libzed.so
      - $ROOT/lib/zlib/libzed.so
      - $ROOT/plain/64/libzed.so
    macos:
      - $ROOT/lib64/zlib64/libzed.dylib
      - $ROOT/lib64/zlib/64/libzed.dylib
      - $ROOT/lib64/zlib/libzed.dylib
      - $ROOT/lib/zlib64/libzed.dylib
      - $ROOT/lib/zlib/64/libzed.dylib
      - $ROOT/lib/zlib/libzed.dylib
      - $ROOT/plain/64/libzed.dylib
    windows:
      - $ROOT/lib64/zlib64/zed.lib
      - $ROOT/lib64/zlib/64/zed.lib
      - $ROOT/lib64/zlib/zed.lib
      - $ROOT/lib/zlib64/zed.lib
      - $ROOT/lib/zlib/64/zed.lib
      - $ROOT/lib/zlib/zed.lib
      - $ROOT/plain/64/zed.lib
run:
  result: success

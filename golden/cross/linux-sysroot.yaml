format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: 7b65bbd0a110f921
step 1:
  HEADERS: $ROOT/sysroot/usr/local/include
  HEADERS (cache): PATH=$ROOT/sysroot/usr/local/include (Path to a file.)
  HEADERS (order):
    - $ROOT/sysroot/usr/local/include
    - $ROOT/sysroot/usr/include/aarch64-linux-gnu
    - $ROOT/sysroot/usr/include
step 2:
  LIBRARY: $ROOT/sysroot/usr/lib/aarch64-linux-gnu/libzed.so
  LIBRARY (cache): FILEPATH=$ROOT/sysroot/usr/lib/aarch64-linux-gnu/libzed.so (Path to a library.)
  LIBRARY (order):
    - $ROOT/sysroot/usr/lib/aarch64-linux-gnu/libzed.so
    - $ROOT/sysroot/lib/libzed.a
    - $ROOT/stage/lib/libzed.so
step 3:
  PROGRAM: $ROOT/host/bin/zed
  PROGRAM (cache): FILEPATH=$ROOT/host/bin/zed (Path to a program.)
  PROGRAM (order): [$ROOT/host/bin/zed]
run:
  result: success

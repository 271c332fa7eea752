format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: a9edb299d3811d9f
step 1:
  LIBRARY: $ROOT/prebuilt/lib/libzed.so
  LIBRARY (cache): FILEPATH=$ROOT/prebuilt/lib/libzed.so (Path to a library.)
  LIBRARY (order):
    - $ROOT/prebuilt/lib/libzed.so
    - $ROOT/ndk/sysroot/usr/lib/aarch64-linux-android/24/libzed.so
    - $ROOT/ndk/sysroot/usr/lib/aarch64-linux-android/libzed.a
step 2:
  HEADERS: $ROOT/ndk/sysroot/usr/include/aarch64-linux-android
  HEADERS (cache): PATH=$ROOT/ndk/sysroot/usr/include/aarch64-linux-android (Path to a file.)
run:
  result: success

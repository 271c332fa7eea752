format: 2
recorded:
  linux native: 3.20-4.5 every-patch
case: 2bb78bbd3833810f
step 1:
  CMAKE_FIND_ROOT_PATH: $ROOT/ndk/toolchains/llvm/prebuilt/linux-x86_64/sysroot
  CMAKE_FIND_ROOT_PATH_MODE_PROGRAM: NEVER
  CMAKE_LIBRARY_ARCHITECTURE: aarch64-linux-android
  CMAKE_SYSTEM_PREFIX_PATH: /usr/lib/aarch64-linux-android/24;/usr/local;/usr;/;/usr/local;/usr/X11R6;/usr/pkg;/opt
  CMAKE_SYSTEM_PROCESSOR: aarch64
  ZED: $ROOT/ndk/toolchains/llvm/prebuilt/linux-x86_64/sysroot/usr/lib/aarch64-linux-android/24/libzed.so
  ZED (cache): FILEPATH=$ROOT/ndk/toolchains/llvm/prebuilt/linux-x86_64/sysroot/usr/lib/aarch64-linux-android/24/libzed.so (Path to a library.)
run:
  result: success

title: An NDK-shaped root is searched by API level, then by ABI
rules: [cross.android]
platforms: [linux]
toolchain: |
  set(CMAKE_SYSTEM_NAME Linux)
  set(CMAKE_SYSROOT $ROOT/ndk/sysroot)
  set(CMAKE_LIBRARY_ARCHITECTURE aarch64-linux-android)
  list(APPEND CMAKE_FIND_ROOT_PATH $ROOT/ndk)
  set(CMAKE_LIBRARY_PATH /usr/lib/aarch64-linux-android/24)
  set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
  set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
  set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
tree:
  ndk/sysroot/usr/lib/aarch64-linux-android/24/libzed.so:
  ndk/sysroot/usr/lib/aarch64-linux-android/21/libzed.so:
  ndk/sysroot/usr/lib/aarch64-linux-android/libzed.a:
  ndk/sysroot/usr/lib/x86_64-linux-android/libzed.so:
  ndk/sysroot/usr/include/aarch64-linux-android/asm/zed.h:
  prebuilt/lib/libzed.so:
cache: {CMAKE_FIND_ROOT_PATH: $ROOT/prebuilt}
steps:
  - find_library: LIBRARY zed
    order: true
  - find_path: HEADERS asm/zed.h
    expect: {HEADERS: $ROOT/ndk/sysroot/usr/include/aarch64-linux-android}

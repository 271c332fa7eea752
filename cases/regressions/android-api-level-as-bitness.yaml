title: For Android, a directory named after API level 32 is not taken for one of 32-bit libraries
rules: [regressions.android-lib32]
platforms: [linux]
releases: ">=3.7"
toolchain: |
  set(CMAKE_SYSTEM_NAME Android)
  set(CMAKE_SYSTEM_VERSION 1)
tree: {a/lib/21/libzed.so: , a/lib/32/libzed.so: , a/lib/libzed.so: }
steps:
  - code: set(CMAKE_SIZEOF_VOID_P 4)
  - find_library: ZED zed PATHS $ROOT/a/lib NO_DEFAULT_PATH

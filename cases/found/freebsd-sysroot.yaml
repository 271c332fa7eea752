title: A FreeBSD target searches the usual prefixes in its sysroot
rules: [found.regression]
toolchain: |-
  set(CMAKE_SYSTEM_NAME FreeBSD)
  set(CMAKE_SYSROOT $ROOT/s)
tree:
  s/include/zed.h:
steps:
  - find_file: ZED zed.h

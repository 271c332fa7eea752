title: A Linux sysroot supplies headers and libraries, and the host its programs
rules: [cross.linux-sysroot]
platforms: [linux]
toolchain: |
  set(CMAKE_SYSTEM_NAME Linux)
  set(CMAKE_SYSTEM_PROCESSOR aarch64)
  set(CMAKE_SYSROOT $ROOT/sysroot)
  set(CMAKE_STAGING_PREFIX $ROOT/stage)
  set(CMAKE_LIBRARY_ARCHITECTURE aarch64-linux-gnu)
  set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
  set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
  set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
tree:
  sysroot/usr/local/include/zed.h:
  sysroot/usr/include/aarch64-linux-gnu/zed.h:
  sysroot/usr/include/zed.h:
  sysroot/usr/lib/aarch64-linux-gnu/libzed.so:
  sysroot/lib/libzed.a:
  sysroot/usr/bin/zed: {executable: true}
  stage/lib/libzed.so:
  host/include/zed.h:
  host/lib/libzed.so:
  host/bin/zed: {executable: true}
cache: {CMAKE_PREFIX_PATH: $ROOT/host}
steps:
  - find_path: HEADERS zed.h
    order: [$ROOT/sysroot/usr/local/include, $ROOT/sysroot/usr/include/aarch64-linux-gnu, $ROOT/sysroot/usr/include]
  - find_library: LIBRARY zed
    order: true
  - find_program: PROGRAM zed
    order: [$ROOT/host/bin/zed]

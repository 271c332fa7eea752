title: A QNX-style sysroot has the architecture before the prefix
rules: [search.architecture-prefix]
tree: {sysroot/z80/opt/zed/include/zed.h: , sysroot/opt/zed/include/z80/zed.h: , sysroot/opt/zed/include/zed.h: , host/include/z80/why.h: }
cache: {CMAKE_PREFIX_PATH: [/opt/zed, $ROOT/host]}
steps:
  - code: |
      set(CMAKE_LIBRARY_ARCHITECTURE z80)
      set(CMAKE_PREFIX_LIBRARY_ARCHITECTURE ON)
  - find_path: NO_SYSROOT why.h
    expect: {NO_SYSROOT: $ROOT/host/include/z80}
  - code: set(CMAKE_SYSROOT $ROOT/sysroot)
  - find_path: ZED zed.h
    order: true

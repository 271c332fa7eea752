title: Below the prefix /, an architecture with an unknown vendor is also first tried without it
rules: [search.architecture-unknown, search.architecture-prefix]
platforms: [linux, macos]
tree:
  r/lib/z80-unknown-none/$SHARED(zed):
  r/lib/z80-none/$SHARED(zed):
  r/lib/$SHARED(zed):
  r/z80-unknown-none/lib/$SHARED(zed):
  r/z80-none/lib/$SHARED(zed):
cache: {CMAKE_PREFIX_PATH: /, CMAKE_SYSROOT: $ROOT/r, CMAKE_FIND_ROOT_PATH_MODE_LIBRARY: ONLY}
steps:
  - code: set(CMAKE_LIBRARY_ARCHITECTURE z80-unknown-none)
  - find_library: BELOW zed
    order: true
  - code: set(CMAKE_PREFIX_LIBRARY_ARCHITECTURE ON)
  - find_library: BEFORE zed
    order: true

title: Every directory whose name ends in lib is varied, and a subdirectory 64 is tried first
rules: [find_library.lib64]
tree:
  lib64/zlib64/$SHARED(zed):
  lib64/zlib/64/$SHARED(zed):
  lib64/zlib/$SHARED(zed):
  lib/zlib64/$SHARED(zed):
  lib/zlib/64/$SHARED(zed):
  lib/zlib/$SHARED(zed):
  plain/64/$SHARED(zed):
  plain64/$SHARED(zed):
steps:
  - code: |
      set(CMAKE_SIZEOF_VOID_P 8)
      set_property(GLOBAL PROPERTY FIND_LIBRARY_USE_LIB64_PATHS TRUE)
  - find_library: ZED zed PATHS $ROOT/lib/zlib $ROOT/plain
    order: true

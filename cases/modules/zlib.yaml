title: zlib is found by its header, which tells its version
rules: [modules.zlib]
cache: {ZLIB_ROOT: $ROOT/z, ZLIB_USE_STATIC_LIBS: ON, CMAKE_PREFIX_PATH: $ROOT/decoy}
tree:
  z/include/zlib.h: "#define ZLIB_VERSION \"1.2.13\"\n"
  z/lib/libz.so:
  z/lib/libz.a:
  decoy/include/zlib.h:
  decoy/lib/libz.so:
steps:
  - code: find_package(ZLIB 1.2) # ZLIB::ZLIB
    observe: [ZLIB_FOUND, ZLIB_VERSION, ZLIB_VERSION_STRING, ZLIB_VERSION_PATCH, ZLIB_INCLUDE_DIRS, ZLIB_LIBRARIES]
  - code: find_package(ZLIB 1.3)
    expect: {ZLIB_FOUND: FALSE}

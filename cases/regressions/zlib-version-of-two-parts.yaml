title: FindZLIB reads a version of two parts
rules: [regressions.find-module]
needs: [modules]
cache: {ZLIB_INCLUDE_DIR: $ROOT/z, ZLIB_LIBRARY: $ROOT/z/$SHARED(z)}
tree:
  z/zlib.h: "#define ZLIB_VERSION \"1.3\"\n"
  z/$SHARED(z):
steps:
  - code: find_package(ZLIB 1.2.5 QUIET) # ZLIB::ZLIB
    observe: [ZLIB_FOUND, ZLIB_VERSION_STRING]

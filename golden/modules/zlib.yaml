format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  ZLIB::ZLIB (IMPORTED_CONFIGURATIONS):
    3.21-4.5: RELEASE
  ZLIB::ZLIB (IMPORTED_LOCATION_RELEASE):
    3.21-3.23: $ROOT/z/lib/libz.so
    3.24-4.5: $ROOT/z/lib/libz.a
  ZLIB::ZLIB (INTERFACE_INCLUDE_DIRECTORIES):
    3.21-4.5: $ROOT/z/include
  ZLIB::ZLIB (TYPE):
    3.21-4.5: UNKNOWN_LIBRARY
  ZLIB_FOUND: TRUE
  ZLIB_INCLUDE_DIRS: $ROOT/z/include
  ZLIB_LIBRARIES:
    3.6-3.23: $ROOT/z/lib/libz.so
    3.24-4.5: $ROOT/z/lib/libz.a
  ZLIB_VERSION:
    3.26-4.5: 1.2.13
  ZLIB_VERSION_PATCH: 13
  ZLIB_VERSION_STRING: 1.2.13
step 2:
  ZLIB_FOUND: FALSE
run:
  result: success

format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
step 1:
  ZLIB::ZLIB (IMPORTED_CONFIGURATIONS):
    linux 3.21-4.5, macos 3.21-4.5, windows 3.24-4.5: RELEASE
  ZLIB::ZLIB (IMPORTED_LOCATION_RELEASE):
    linux 3.21-3.23, macos 3.21-3.23: $ROOT/z/lib/libz.so
    3.24-4.5: $ROOT/z/lib/libz.a
  ZLIB::ZLIB (INTERFACE_INCLUDE_DIRECTORIES):
    linux 3.21-4.5, macos 3.21-4.5, windows 3.24-4.5: $ROOT/z/include
  ZLIB::ZLIB (TYPE):
    linux 3.21-4.5, macos 3.21-4.5, windows 3.24-4.5: UNKNOWN_LIBRARY
  ZLIB_FOUND:
    linux, macos, windows 3.24-4.5: TRUE
    windows 3.6-3.23: FALSE
  ZLIB_INCLUDE_DIRS:
    linux, macos, windows 3.24-4.5: $ROOT/z/include
  ZLIB_LIBRARIES:
    linux 3.6-3.23, macos 3.6-3.23: $ROOT/z/lib/libz.so
    3.24-4.5: $ROOT/z/lib/libz.a
    windows 3.6-3.23: ZLIB_LIBRARY-NOTFOUND
  ZLIB_VERSION:
    3.26-4.5: 1.2.13
  ZLIB_VERSION_PATCH: 13
  ZLIB_VERSION_STRING: 1.2.13
step 2:
  ZLIB_FOUND: FALSE
run:
  result: success

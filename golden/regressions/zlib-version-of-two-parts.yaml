format: 2
recorded:
  linux native: 3.6-4.5 3.19 3.27.0 3.27.1 3.27.2 every-patch
  macos darwin-target: 3.6-4.5 3.19 3.27.0 3.27.1 3.27.2 every-patch
  windows wine: 3.6-4.5 3.27.0 3.27.1 3.27.2
case: 159b25b3d67bea7e
step 1:
  ZLIB::ZLIB (IMPORTED_LOCATION):
    linux 3.21-4.5 3.27.0 3.27.1 3.27.2: $ROOT/z/libz.so
    macos 3.21-4.5 3.27.0 3.27.1 3.27.2: $ROOT/z/libz.dylib
    windows 3.21-4.5 3.27.0 3.27.1 3.27.2: $ROOT/z/z.lib
  ZLIB::ZLIB (INTERFACE_INCLUDE_DIRECTORIES):
    3.21-4.5 3.27.0 3.27.1 3.27.2: $ROOT/z
  ZLIB::ZLIB (TYPE):
    3.21-4.5 3.27.0 3.27.1 3.27.2: UNKNOWN_LIBRARY
  ZLIB_FOUND: TRUE
  ZLIB_VERSION_STRING:
    3.6-3.26 3.27.0 3.27.1 3.27.2: 1.3.#define ZLIB_VERSION "1.3"
    3.27-4.5: 1.3
run:
  result: success

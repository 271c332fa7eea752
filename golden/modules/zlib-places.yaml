format: 2
recorded:
  linux native: 3.6-4.5 3.19 3.27.0 3.27.1 3.27.2 every-patch
case: b550859322c2cd61
step 1:
  ZLIB::ZLIB (IMPORTED_CONFIGURATIONS):
    3.13-4.5 3.27.0 3.27.1 3.27.2: RELEASE;DEBUG
  ZLIB::ZLIB (IMPORTED_LOCATION_DEBUG):
    3.13-4.5 3.27.0 3.27.1 3.27.2: $ROOT/wide/zlib/lib/libzlibd.so
  ZLIB::ZLIB (IMPORTED_LOCATION_RELEASE):
    3.13-4.5 3.27.0 3.27.1 3.27.2: $ROOT/a/lib/libzlib.so
  ZLIB::ZLIB (INTERFACE_INCLUDE_DIRECTORIES):
    3.13-4.5 3.27.0 3.27.1 3.27.2: $ROOT/narrow/zlib/include
  ZLIB::ZLIB (TYPE):
    3.13-4.5 3.27.0 3.27.1 3.27.2: UNKNOWN_LIBRARY
  ZLIB_FOUND:
    3.6-3.12: FALSE
    3.13-4.5 3.27.0 3.27.1 3.27.2: TRUE
  ZLIB_H:
    3.13-4.5 3.27.0 3.27.1 3.27.2: ""
  ZLIB_INCLUDE_DIR:
    3.6-3.12: ZLIB_INCLUDE_DIR-NOTFOUND
    3.13-4.5 3.27.0 3.27.1 3.27.2: $ROOT/narrow/zlib/include
  ZLIB_INCLUDE_DIRS:
    3.13-4.5 3.27.0 3.27.1 3.27.2: $ROOT/narrow/zlib/include
  ZLIB_LIBRARIES:
    3.6-3.11: $ROOT/b/lib/libz.so
    3.12-4.5 3.27.0 3.27.1 3.27.2: $ROOT/a/lib/libzlib.so
  ZLIB_LIBRARY:
    3.6-3.11: $ROOT/b/lib/libz.so
    3.12-4.5 3.27.0 3.27.1 3.27.2: $ROOT/a/lib/libzlib.so
  ZLIB_LIBRARY_DEBUG:
    3.6-3.12: ZLIB_LIBRARY_DEBUG-NOTFOUND
    3.13-4.5 3.27.0 3.27.1 3.27.2: $ROOT/wide/zlib/lib/libzlibd.so
  ZLIB_LIBRARY_RELEASE:
    3.6-3.11: $ROOT/b/lib/libz.so
    3.12-4.5 3.27.0 3.27.1 3.27.2: $ROOT/a/lib/libzlib.so
  ZLIB_MAJOR_VERSION:
    3.13-4.5 3.27.0 3.27.1 3.27.2: ""
  ZLIB_MINOR_VERSION:
    3.13-4.5 3.27.0 3.27.1 3.27.2: ""
  ZLIB_PATCH_VERSION:
    3.13-4.5 3.27.0 3.27.1 3.27.2: ""
  ZLIB_VERSION:
    3.26 3.27.0 3.27.1 3.27.2: ..
    3.27-4.5: ""
  ZLIB_VERSION_MAJOR:
    3.13-4.5 3.27.0 3.27.1 3.27.2: ""
  ZLIB_VERSION_MINOR:
    3.13-4.5 3.27.0 3.27.1 3.27.2: ""
  ZLIB_VERSION_PATCH:
    3.13-4.5 3.27.0 3.27.1 3.27.2: ""
  ZLIB_VERSION_STRING:
    3.13-3.26 3.27.0 3.27.1 3.27.2: ..
    3.27-4.5: ""
  ZLIB_VERSION_TWEAK:
    3.13-4.5 3.27.0 3.27.1 3.27.2: ""
run:
  result: success

format: 2
recorded:
  linux native: 3.26-4.5 3.28.1 3.28.3 every-patch
  macos darwin-target: 3.26-4.5 3.28.1 3.28.3 every-patch
  windows wine: 3.26-4.5
case: 9cf38f9b9ea03f6f
step 1:
  TIFF::CXX (INTERFACE_INCLUDE_DIRECTORIES):
    3.26-3.27 3.28.1 3.28.3: $ROOT/include
  TIFF::CXX (INTERFACE_LINK_LIBRARIES):
    3.26-3.27 3.28.1 3.28.3: TIFF::TIFF
  TIFF::CXX (TYPE):
    3.26-3.27 3.28.1 3.28.3: UNKNOWN_LIBRARY
  TIFF::TIFF (IMPORTED_CONFIGURATIONS):
    3.26-3.27 3.28.1 3.28.3: RELEASE
  TIFF::TIFF (IMPORTED_LINK_INTERFACE_LANGUAGES):
    3.26-3.27 3.28.1 3.28.3: C
  TIFF::TIFF (IMPORTED_LINK_INTERFACE_LANGUAGES_RELEASE):
    3.26-3.27 3.28.1 3.28.3: C
  TIFF::TIFF (IMPORTED_LOCATION):
    linux 3.26-3.27 3.28.1 3.28.3: $ROOT/lib/libtiff.so
    macos 3.26-3.27 3.28.1 3.28.3: $ROOT/lib/libtiff.dylib
    windows 3.26-3.27: $ROOT/lib/tiff.lib
  TIFF::TIFF (IMPORTED_LOCATION_RELEASE):
    linux 3.26-3.27 3.28.1 3.28.3: $ROOT/lib/libtiff.so
    macos 3.26-3.27 3.28.1 3.28.3: $ROOT/lib/libtiff.dylib
    windows 3.26-3.27: $ROOT/lib/tiff.lib
  TIFF::TIFF (INTERFACE_INCLUDE_DIRECTORIES):
    3.26-3.27 3.28.1 3.28.3: $ROOT/include
  TIFF::TIFF (INTERFACE_LINK_LIBRARIES):
    3.28-4.5: TIFF::tiff
  TIFF::TIFF (TYPE):
    3.26-3.27 3.28.1 3.28.3: UNKNOWN_LIBRARY
    3.28-4.5: INTERFACE_LIBRARY
  TIFF::tiff (IMPORTED_LOCATION):
    linux 3.28-4.5: $ROOT/lib/libtiff.so
    macos 3.28-4.5: $ROOT/lib/libtiff.dylib
    windows 3.28-4.5: $ROOT/lib/tiff.lib
  TIFF::tiff (INTERFACE_INCLUDE_DIRECTORIES):
    3.28-4.5: $ROOT/include
  TIFF::tiff (TYPE):
    3.28-4.5: UNKNOWN_LIBRARY
  TIFF_INCLUDE_DIR:
    3.26-3.27 3.28.1 3.28.3: $ROOT/include
  TIFF_INCLUDE_DIR (cache):
    3.26-3.27 3.28.1 3.28.3: PATH=$ROOT/include (Path to a file.)
  TIFF_INCLUDE_DIRS: $ROOT/include
  TIFF_LIBRARY:
    linux 3.26-3.27 3.28.1 3.28.3: $ROOT/lib/libtiff.so
    macos 3.26-3.27 3.28.1 3.28.3: $ROOT/lib/libtiff.dylib
    windows 3.26-3.27: $ROOT/lib/tiff.lib
  TIFF_LIBRARY_RELEASE:
    linux 3.26-3.27 3.28.1 3.28.3: $ROOT/lib/libtiff.so
    macos 3.26-3.27 3.28.1 3.28.3: $ROOT/lib/libtiff.dylib
    windows 3.26-3.27: $ROOT/lib/tiff.lib
  TIFF_LIBRARY_RELEASE (cache):
    linux 3.26-3.27 3.28.1 3.28.3: FILEPATH=$ROOT/lib/libtiff.so (Path to a library.)
    macos 3.26-3.27 3.28.1 3.28.3: FILEPATH=$ROOT/lib/libtiff.dylib (Path to a library.)
    windows 3.26-3.27: FILEPATH=$ROOT/lib/tiff.lib (Path to a library.)
run:
  result: success

format: 2
recorded:
  linux native: 3.26-4.5 3.28.1 3.28.3 every-patch
  macos darwin-target: 3.26-4.5 3.28.1 3.28.3 every-patch
  windows wine: 3.26-4.5 3.28.1 3.28.3
case: 245d8b2b5444d25c
step 1:
  TIFF::TIFF (INTERFACE_LINK_LIBRARIES):
    linux 3.28-4.5, macos 3.28-4.5, windows 3.28-4.5 3.28.1 3.28.3: TIFF::tiff
  TIFF::TIFF (TYPE):
    linux 3.28-4.5, macos 3.28-4.5, windows 3.28-4.5 3.28.1 3.28.3: INTERFACE_LIBRARY
  TIFF::tiff (IMPORTED_LOCATION):
    linux 3.28-4.5, macos 3.28-4.5, windows 3.28-4.5 3.28.1 3.28.3: $ROOT/lib/tiff
  TIFF::tiff (TYPE):
    linux 3.28-4.5, macos 3.28-4.5, windows 3.28-4.5 3.28.1 3.28.3: UNKNOWN_LIBRARY
  TIFF_FOUND:
    linux 3.26-3.27 3.28.1 3.28.3, macos 3.26-3.27 3.28.1 3.28.3, windows 3.26-3.27: FALSE
    linux 3.28-4.5, macos 3.28-4.5, windows 3.28-4.5 3.28.1 3.28.3: TRUE
  TIFF_VERSION_STRING:
    linux 3.28-4.5, macos 3.28-4.5, windows 3.28-4.5 3.28.1 3.28.3: 4.6
  tiff_DIR:
    linux 3.28.1 3.28.3, macos 3.28.1 3.28.3: tiff_DIR-NOTFOUND
    windows 3.28.1 3.28.3: $ROOT/lib/cmake/tiff
  tiff_DIR (cache):
    linux 3.28.1 3.28.3, macos 3.28.1 3.28.3: PATH=tiff_DIR-NOTFOUND (The directory containing a CMake configuration file for tiff.)
    windows 3.28.1 3.28.3: PATH=$ROOT/lib/cmake/tiff (The directory containing a CMake configuration file for tiff.)
run:
  result: success

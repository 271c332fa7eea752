format: 2
recorded:
  linux native: 3.26-4.5 3.28.1 3.28.3 every-patch
  macos darwin-target: 3.26-4.5 3.28.1 3.28.3 every-patch
  windows wine: 3.31 4.5
case: 245d8b2b5444d25c
step 1:
  TIFF::TIFF (INTERFACE_LINK_LIBRARIES):
    3.28-4.5: TIFF::tiff
  TIFF::TIFF (TYPE):
    3.28-4.5: INTERFACE_LIBRARY
  TIFF::tiff (IMPORTED_LOCATION):
    3.28-4.5: $ROOT/lib/tiff
  TIFF::tiff (TYPE):
    3.28-4.5: UNKNOWN_LIBRARY
  TIFF_FOUND:
    3.26-3.27 3.28.1 3.28.3: FALSE
    3.28-4.5: TRUE
  TIFF_VERSION_STRING:
    3.28-4.5: 4.6
  tiff_DIR:
    3.28.1 3.28.3: tiff_DIR-NOTFOUND
  tiff_DIR (cache):
    3.28.1 3.28.3: PATH=tiff_DIR-NOTFOUND (The directory containing a CMake configuration file for tiff.)
run:
  result: success

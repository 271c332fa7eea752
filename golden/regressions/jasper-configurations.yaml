format: 2
recorded:
  linux native: 3.21-4.5 3.29.0 every-patch
  macos darwin-target: 3.21-4.5 3.29.0 every-patch
  windows wine: 3.21-4.5 3.29.0
case: 62d68d415f82f0ed
step 1:
  JASPER_FOUND: TRUE
  JPEG::JPEG (IMPORTED_CONFIGURATIONS): RELEASE
  JPEG::JPEG (IMPORTED_LINK_INTERFACE_LANGUAGES): C
  JPEG::JPEG (IMPORTED_LINK_INTERFACE_LANGUAGES_RELEASE): C
  JPEG::JPEG (IMPORTED_LOCATION):
    linux: $ROOT/lib/libjpeg.so
    macos: $ROOT/lib/libjpeg.dylib
    windows: $ROOT/lib/jpeg.lib
  JPEG::JPEG (IMPORTED_LOCATION_RELEASE):
    linux: $ROOT/lib/libjpeg.so
    macos: $ROOT/lib/libjpeg.dylib
    windows: $ROOT/lib/jpeg.lib
  JPEG::JPEG (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/include
  JPEG::JPEG (TYPE): UNKNOWN_LIBRARY
  Jasper::Jasper (IMPORTED_CONFIGURATIONS):
    3.29-4.5: RELEASE
  Jasper::Jasper (IMPORTED_LINK_INTERFACE_LANGUAGES_RELEASE):
    3.29-4.5: C
  Jasper::Jasper (IMPORTED_LOCATION):
    linux 3.22-4.0 3.29.0: $ROOT/lib/libjasper.so
    macos 3.22-4.0 3.29.0: $ROOT/lib/libjasper.dylib
    windows 3.22-4.0 3.29.0: $ROOT/lib/jasper.lib
  Jasper::Jasper (IMPORTED_LOCATION_RELEASE):
    linux 4.1-4.5: $ROOT/lib/libjasper.so
    macos 4.1-4.5: $ROOT/lib/libjasper.dylib
    windows 4.1-4.5: $ROOT/lib/jasper.lib
  Jasper::Jasper (INTERFACE_INCLUDE_DIRECTORIES):
    3.22-4.5 3.29.0: $ROOT/include
  Jasper::Jasper (TYPE):
    3.22-4.5 3.29.0: UNKNOWN_LIBRARY
run:
  diagnostics:
    3.29.0: [error at step 1]
  result:
    3.21-4.5: success
    3.29.0: error

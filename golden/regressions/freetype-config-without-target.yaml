format: 2
recorded:
  linux native: 3.26-4.5 3.28.1 every-patch
  macos darwin-target: 3.26-4.5 3.28.1 every-patch
  windows wine: 3.26-4.5 3.28.1
case: afd3acf71c3bf734
step 1:
  FREETYPE_FOUND: TRUE
  FREETYPE_LIBRARIES:
    linux 3.26-4.5: $ROOT/lib/libfreetype.so
    3.28.1: ""
    macos 3.26-4.5: $ROOT/lib/libfreetype.dylib
    windows 3.26-4.5: $ROOT/lib/freetype.lib
  Freetype::Freetype (IMPORTED_CONFIGURATIONS):
    3.26-4.5: RELEASE
  Freetype::Freetype (IMPORTED_LINK_INTERFACE_LANGUAGES_RELEASE):
    3.26-4.5: C
  Freetype::Freetype (IMPORTED_LOCATION_RELEASE):
    linux 3.26-4.5: $ROOT/lib/libfreetype.so
    macos 3.26-4.5: $ROOT/lib/libfreetype.dylib
    windows 3.26-4.5: $ROOT/lib/freetype.lib
  Freetype::Freetype (INTERFACE_INCLUDE_DIRECTORIES):
    3.26-4.5: $ROOT/include/freetype2
  Freetype::Freetype (TYPE):
    3.26-4.5: UNKNOWN_LIBRARY
    3.28.1: INTERFACE_LIBRARY
run:
  diagnostics:
    3.28.1:
      - error at step 1
      - error at step 1
      - error at step 1
      - error at step 1
      - error at step 1
      - error at step 1
      - error at step 1
      - error at step 1
      - error at step 1
      - error at step 1
  result:
    3.26-4.5: success
    3.28.1: error

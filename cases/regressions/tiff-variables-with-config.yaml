title: FindTIFF tells where the header and the library are when libtiff has installed a config file
rules: [regressions.find-module]
releases: ">=3.26"
needs: [modules]
cache: {CMAKE_PREFIX_PATH: $ROOT}
tree:
  include/tiff.h:
  lib/$SHARED(tiff):
  lib/cmake/tiff:
    package: Tiff
    version: 4.6
    config: |
      add_library(TIFF::tiff UNKNOWN IMPORTED)
      set_target_properties(TIFF::tiff PROPERTIES
        IMPORTED_LOCATION $ROOT/lib/$SHARED(tiff) INTERFACE_INCLUDE_DIRECTORIES $ROOT/include)
steps:
  - code: find_package(TIFF QUIET)
    observe: [TIFF_INCLUDE_DIR, TIFF_LIBRARY, TIFF_LIBRARY_RELEASE]
    expect: {TIFF_INCLUDE_DIRS: $ROOT/include}

title: FindTIFF uses the config file that libtiff installs
rules: [regressions.find-module]
releases: ">=3.26"
needs: [modules]
cache: {CMAKE_PREFIX_PATH: $ROOT}
tree:
  lib/cmake/tiff:
    package: Tiff
    version: 4.6
    config: |
      add_library(TIFF::tiff UNKNOWN IMPORTED)
      set_property(TARGET TIFF::tiff PROPERTY IMPORTED_LOCATION $ROOT/lib/tiff)
steps:
  - code: find_package(TIFF QUIET)
    observe: [TIFF_FOUND, TIFF_VERSION_STRING, tiff_DIR]

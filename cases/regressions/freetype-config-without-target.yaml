title: FindFreetype is not led astray by a config file that defines other targets
rules: [regressions.find-module]
releases: ">=3.26"
needs: [modules]
cache: {CMAKE_PREFIX_PATH: $ROOT}
tree:
  lib/cmake/freetype/freetype-config.cmake: add_library(Freetype::Freetype INTERFACE IMPORTED)
  include/freetype2/ft2build.h:
  include/freetype2/freetype/config/ftheader.h:
  lib/$SHARED(freetype):
steps:
  - code: find_package(Freetype QUIET)
    observe: [FREETYPE_FOUND, FREETYPE_LIBRARIES]
    fails: maybe

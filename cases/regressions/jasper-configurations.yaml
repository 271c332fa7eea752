title: FindJasper imports a library that has a release build
rules: [regressions.find-module]
releases: ">=3.21"
needs: [modules]
cache: {CMAKE_PREFIX_PATH: $ROOT}
tree:
  include/jasper/jasper.h:
  include/jpeglib.h:
  lib/$SHARED(jasper):
  lib/$SHARED(jpeg):
steps:
  - code: find_package(Jasper QUIET)
    observe: [JASPER_FOUND]
    fails: maybe

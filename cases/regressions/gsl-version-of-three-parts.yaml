title: FindGSL reads all three parts of a version
rules: [regressions.find-module]
platforms: [linux]
releases: "<3.24"
needs: [modules]
env: {GSL_ROOT_DIR: $ROOT}
tree:
  include/gsl/gsl_sf.h:
  include/gsl/gsl_version.h: "#define GSL_VERSION \"2.7.1\"\n"
  lib/libgsl.so:
  lib/libgslcblas.so:
steps:
  - code: find_package(GSL QUIET)
    observe: [GSL_VERSION]

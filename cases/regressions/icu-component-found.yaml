title: FindICU tells which components it has found
rules: [regressions.find-module]
platforms: [linux]
releases: ">=3.7"
needs: [modules]
cache: {CMAKE_PREFIX_PATH: $ROOT}
tree:
  include/unicode/utypes.h:
  include/unicode/uvernum.h: '#define U_ICU_VERSION "72.1"'
  lib/libicuuc.so:
steps:
  - code: find_package(ICU QUIET COMPONENTS uc)
    observe: [ICU_UC_FOUND]
    expect: {ICU_VERSION: 72.1}

title: FindLTTngUST reads a version whose part has two digits
rules: [regressions.find-module]
platforms: [linux]
needs: [modules]
cache: {CMAKE_PREFIX_PATH: $ROOT}
tree:
  include/lttng/tracepoint.h:
  include/lttng/ust-version.h: |
    #define LTTNG_UST_MAJOR_VERSION 2
    #define LTTNG_UST_MINOR_VERSION 13
    #define LTTNG_UST_PATCHLEVEL_VERSION 5
  lib/liblttng-ust.so:
steps:
  - code: find_package(LTTngUST QUIET)
    observe: [LTTNGUST_VERSION_STRING]

title: FindZLIB sets its variables and ZLIB::ZLIB, with or without a library or a version
rules: [modules.zlib]
platforms: [linux]
matrix:
  - {VERSION: 1.3.1.7, FILE: libz.so, ASK: QUIET, PRESET: ""}
  - {VERSION: 1.3.1.1-motley, FILE: libzlibd.so, ASK: 1.3.1.1, PRESET: ""}
  - {VERSION: 1.2.11.zlib-ng, FILE: libz.so, ASK: COMPONENTS zed, PRESET: ""}
  - {VERSION: "1.3", FILE: libz.so, ASK: 1.2.5, PRESET: "set(ZLIB_LIBRARIES own)"}
  - {VERSION: unknown, FILE: libz.so, ASK: QUIET, PRESET: "set(ZLIB_LIBRARY given)"}
  - {VERSION: 1.2.8, FILE: none, ASK: QUIET, PRESET: ""}
  - {VERSION: 1.2.8, FILE: libz.so, ASK: QUIET, PRESET: "set(CMAKE_BUILD_TYPE Debug)\nset(ZLIB_LIBRARY_DEBUG given)"}
cache: {CMAKE_PREFIX_PATH: $ROOT}
tree:
  include/zlib.h: "#define ZLIB_VERSION \"$VERSION\"\n"
  lib/$FILE:
steps:
  - code: $PRESET
  - find_package: ZLIB $ASK

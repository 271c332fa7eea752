title: pkg-config's answers are sorted into variables and a target
rules: [modules.pkg-config]
platforms: [linux]
releases: ">=3.15"
needs: [processes]
cache: {CMAKE_PREFIX_PATH: $ROOT}
tree:
  lib/libzed.so:
  include/:
  lib/pkgconfig/zed.pc: |
    prefix=$ROOT
    Name: zed
    Description: zed
    Version: 1.2
    Libs: -L${prefix}/lib -lzed -pthread
    Libs.private: -lhidden
    Cflags: -I${prefix}/include -DZED
steps:
  - code: |
      find_package(PkgConfig REQUIRED)
      pkg_check_modules(ZED IMPORTED_TARGET zed>=1.1) # PkgConfig::ZED
      pkg_search_module(EITHER missing zed)
      pkg_check_modules(NEWER zed>=2)
      pkg_get_variable(PREFIX zed prefix)
      foreach(name FOUND VERSION PREFIX LIBRARIES LINK_LIBRARIES LIBRARY_DIRS LDFLAGS_OTHER INCLUDE_DIRS CFLAGS CFLAGS_OTHER STATIC_LIBRARIES)
        string(APPEND ANSWERS "${name}=${ZED_${name}} ")
      endforeach()
      set(OTHERS "${EITHER_VERSION}|${NEWER_FOUND}")
    observe: [ANSWERS, OTHERS, PREFIX]
  - code: pkg_check_modules(NEEDED REQUIRED missing)
    fails: true

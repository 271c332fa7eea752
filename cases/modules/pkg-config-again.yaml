title: pkg_check_modules asks again only for other arguments, and finds each library's file
rules: [modules.pkg-config]
platforms: [linux]
needs: [processes]
cache: {CMAKE_PREFIX_PATH: $ROOT}
tree:
  lib/libzed.so:
  lib/libfar.so:
  own/libzed.so:
  lib/pkgconfig/zed.pc: "prefix=/zed\nName: zed\nDescription: zed\nVersion: 1\nLibs: -L$ROOT/own -lzed -lfar\n"
  lib/pkgconfig/no.pc: "Name: no\nDescription: no\nVersion: 2\n"
steps:
  - code: |
      find_package(PkgConfig QUIET)
      pkg_check_modules(ZED QUIET IMPORTED_TARGET zed) # PkgConfig::ZED
      pkg_get_variable(PREFIX zed prefix)
    observe: [PREFIX]
  - code: |
      pkg_check_modules(ZED QUIET no)
      pkg_search_module(ANY QUIET off no)
      pkg_search_module(ANY QUIET zed)
      pkg_check_modules(BELOW QUIET zed<2)
      pkg_check_modules(WIDE QUIET IMPORTED_TARGET GLOBAL zed)
    observe: [ZED_VERSION, ANY_VERSION, BELOW_FOUND, WIDE_FOUND]
  - code: |
      pkg_check_modules(BARE QUIET IMPORTED_TARGET no)
      if(TARGET PkgConfig::BARE)
        set(HAS_TARGET 1)
      endif()
    observe: [HAS_TARGET]

title: All that pkg_check_modules and pkg_search_module set, and PkgConfig::ZED
rules: [modules.pkg-config]
platforms: [linux]
needs: [processes]
matrix:
  - {CALL: check_modules, ASK: IMPORTED_TARGET zed>=1.1}
  - {CALL: check_modules, ASK: zed two=2}
  - {CALL: search_module, ASK: IMPORTED_TARGET missing two}
  - {CALL: check_modules, ASK: zed missing}
cache: {CMAKE_PREFIX_PATH: $ROOT}
env: {PKG_CONFIG_LIBDIR: $ROOT/none}
tree:
  lib/libzed.so:
  lib/pkgconfig/zed.pc: |
    prefix=$ROOT
    libdir=${prefix}/lib
    Name: zed
    Description: zed
    Version: 1.2
    Libs: -L${libdir} -L/usr/lib -lzed -lnowhere -pthread -framework Kit
    Libs.private: -lhidden
    Cflags: -I${prefix}/include -I/usr/include -DZED -isystem ${prefix}/system
  share/pkgconfig/two.pc: |
    Name: two
    Description: two
    Version: 2
    Cflags: -DTWO="a b"
steps:
  - code: |
      find_package(PkgConfig QUIET)
      pkg_$CALL(ZED QUIET $ASK)
      get_cmake_property(names VARIABLES)
      list(FILTER names INCLUDE REGEX "^ZED_")
      list(REMOVE_DUPLICATES names)
      foreach(name IN LISTS names)
        string(APPEND RESULTS "${name}=${${name}}\n")
      endforeach()
    observe: [RESULTS]

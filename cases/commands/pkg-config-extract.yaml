title: cmake_pkg_config(EXTRACT) sets a variable for each part of a .pc file
rules: [commands.pkg-config]
releases: ">=3.31"
tree:
  a/zed.pc: |
    prefix=/opt/zed
    include=${prefix}/include
    prefix=/opt/later
    Name: Zed in ${pcfiledir}
    Description: one \
      two
    Version: 1.10
    Requires: yak >= 1.0, wex,vex>2
    Requires.private: tex < 2
    Cflags: -I${include} -I/system  -DA="b c"
    Libs: -L${prefix}/lib -lzed -pthread
    Libs.private: -lm
  b/zed.pc: "Name: b\nDescription: d\nVersion: 2\n"
  b/zed-uninstalled.pc: "Name: uninstalled\nDescription: d\nVersion: 3\n"
  b/bare.pc: "Name: bare\nVersion: 4\n"
env:
  PKG_CONFIG_PATH: $ROOT/a
  PKG_CONFIG_LIBDIR: $ROOT/b
  PKG_CONFIG_SYSTEM_INCLUDE_PATH: /system
  PKG_CONFIG_SYSTEM_LIBRARY_PATH: /system
steps:
  - code: |
      macro(extract)
        unset(CMAKE_PKG_CONFIG_VERSION)
        cmake_pkg_config(EXTRACT ${ARGN})
        list(APPEND VERSIONS "<${CMAKE_PKG_CONFIG_VERSION}>")
      endmacro()
      extract(zed DISABLE_UNINSTALLED ON)
    expect: {CMAKE_PKG_CONFIG_VERSION: "1.10", CMAKE_PKG_CONFIG_LIBNAMES: -lzed}
    observe:
      - CMAKE_PKG_CONFIG_NAME
      - CMAKE_PKG_CONFIG_DESCRIPTION
      - CMAKE_PKG_CONFIG_REQUIRES
      - CMAKE_PKG_CONFIG_REQUIRES_PRIVATE
      - CMAKE_PKG_CONFIG_CFLAGS
      - CMAKE_PKG_CONFIG_INCLUDES
      - CMAKE_PKG_CONFIG_COMPILE_OPTIONS
      - CMAKE_PKG_CONFIG_LIBS
      - CMAKE_PKG_CONFIG_LINK_OPTIONS
      - CMAKE_PKG_CONFIG_LIBS_PRIVATE
  - code: extract($ROOT/a/zed.pc PC_SYSROOT_DIR /root)
    observe: [CMAKE_PKG_CONFIG_INCLUDES, CMAKE_PKG_CONFIG_LIBDIRS]
  - code: |
      extract(zed)
      extract(zed PC_PATH $ROOT/b DISABLE_UNINSTALLED ON)
      extract(zed ENV_MODE IGNORE QUIET)
      extract(zed ENV_MODE IGNORE PC_PATH $ROOT/b)
      foreach(wanted 1.10 1.010 ">1.9" "<= 1.9" "!=1.10" ">1.10a" "<1.10.0" ">1.a")
        extract($ROOT/a/zed.pc ${wanted} QUIET)
      endforeach()
      extract($ROOT/a/zed.pc 1.010 EXACT QUIET)
      extract(bare STRICTNESS BEST_EFFORT)
      extract(bare)
    observe: [VERSIONS]
  - code: extract(gone REQUIRED)
    fails: true

title: cmake_pkg_config(IMPORT) makes a target if all that the package requires is there
rules: [commands.pkg-config]
releases: ">=4.1"
tree:
  a/zed.pc: "Name: zed\nDescription: d\nVersion: 1\nRequires: yak >= 2\nRequires.private: gone\nLibs: -lzed\n"
  a/yak.pc: "Name: yak\nDescription: d\nVersion: 2\nRequires: zed\n"
  a/wex.pc: "Name: wex\nDescription: d\nVersion: 1\nRequires: yak > 2\n"
  a/vex.pc: "Name: vex\nDescription: d\nVersion: 1\nRequires: gone\n"
env:
  PKG_CONFIG_LIBDIR: $ROOT/a
  PKG_CONFIG_SYSTEM_INCLUDE_PATH: /system
  PKG_CONFIG_SYSTEM_LIBRARY_PATH: /system
steps:
  - code: |
      cmake_pkg_config(IMPORT wex)
      cmake_pkg_config(POPULATE vex QUIET)
    expect: {PKGCONFIG_wex_FOUND: FALSE, PKGCONFIG_vex_FOUND: FALSE}
  - code: |
      cmake_pkg_config(IMPORT zed)
      cmake_pkg_config(IMPORT vex PREFIX own NAME other BIND_PC_REQUIRES gone=m)
    expect: {PKGCONFIG_zed_FOUND: TRUE, PKGCONFIG_vex_FOUND: TRUE}
  - code: cmake_pkg_config(IMPORT wex QUIET)
    observe: [PKGCONFIG_wex_FOUND]

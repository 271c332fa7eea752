# Found by fuzzing CMake 4.4.5 against the engine.
title: A find module meets a CPS file that was imported through a link
rules: [found.regression]
platforms: [linux, macos]
releases: ">=4.3"
tree:
  a: {package: Zed}
  r/$ROOT/c/cps/zed.cps: '{"name":"Zed","cps_version":"0.14","prefix":"$ROOT/a","components":{"c24":{"type":"interface","includes":["@prefix@/include"]}},"compat_version":"1"}'
  t: {link: r}
  scripts/FindZed.cmake: find_package(Zed)
cache:
  CMAKE_INSTALL_PREFIX: $ROOT/c
steps:
  - code: set(CMAKE_FIND_ROOT_PATH $ROOT/t)
  - find_package: Zed
  - code: |-
      unset(CMAKE_FIND_ROOT_PATH)
      set(CMAKE_SYSROOT_COMPILE $ROOT/r)
      unset(Zed_DIR CACHE)
      set(CMAKE_MODULE_PATH $ROOT/scripts)
      set(CMAKE_FIND_PACKAGE_PREFER_CONFIG ON)
  - find_package: Zed
    fails: maybe

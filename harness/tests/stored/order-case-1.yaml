# Found by fuzzing CMake 4.5.1 against the engine.
title: A CPS file that lacked a component is met again with PREFER_CONFIG
releases: ">=4.3"
tree:
  a/cps/zed.cps: '{"name":"Zed","cps_version":"0.13.0","prefix":"$ROOT/a","components":{"c0":{"type":"interface","includes":["@prefix@/include"]}},"version":"1.2","compat_version":"1.2"}'
  a: {package: Zed}
steps:
  - code: |-
      set(ENV{PATH} "$ROOT/a/bin")
      set(CMAKE_FIND_PACKAGE_PREFER_CONFIG 1)
  - find_package: Zed COMPONENTS one
  - find_package: Zed
    fails: maybe
    order: true

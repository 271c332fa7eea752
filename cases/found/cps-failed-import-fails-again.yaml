# Found by fuzzing CMake 4.5.1 against the engine.
title: A CPS file whose import failed fails again on the next call
rules: [found.regression]
platforms: [linux, macos]
releases: ">=4.3"
tree:
  a: {package: Zed}
  c/cps/zed.cps: '{"name":"Zed","cps_version":"0.13","prefix":"$ROOT/a","components":{"c14":{"type":"interface","includes":["@prefix@/include"]}},"version":"1.2","version_schema":"custom"}'
  b/l: {link: ../c}
steps:
  - code: set(ENV{PATH} $ROOT/b/l/bin)
  - find_package: Zed
  - code: set(CMAKE_FIND_PACKAGE_RESOLVE_SYMLINKS ON)
  - find_package: Zed
    fails: maybe
  - find_package: Zed
    fails: maybe

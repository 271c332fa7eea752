title: REQUIRED and QUIET are not forwarded to a find module's own call
rules: [find_package.forwarding]
tree:
  m/FindZed.cmake: find_package(Zed 2 CONFIG)
  a: {package: Zed, version: 1.0}
cache:
  CMAKE_MODULE_PATH: $ROOT/m
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed REQUIRED QUIET

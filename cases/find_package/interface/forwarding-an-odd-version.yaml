title: A find module may forward a version that is no number, until ranges came
rules: [find_package.forwarding]
tree:
  m/FindZed.cmake: |
    set(Zed_FIND_VERSION 1.2-rc)
    set(Zed_FIND_VERSION_COMPLETE 1.2-rc)
    find_package(Zed CONFIG QUIET)
  a: {package: Zed, version: 1.3}
cache:
  CMAKE_MODULE_PATH: $ROOT/m
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed 1
    fails: maybe

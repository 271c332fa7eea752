title: A config file's call for the same package inherits no version
rules: [find_package.forwarding]
tree:
  a: {package: Zed, version: 2.0, config: "find_package(Zed CONFIGS inner.cmake)"}
  a/inner.cmake: set(INNER loaded)
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed 2
    expect: {INNER: loaded}

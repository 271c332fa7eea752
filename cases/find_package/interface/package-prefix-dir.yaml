title: PACKAGE_PREFIX_DIR is restored after the call
rules: [find_package.package-prefix-dir]
tree:
  a/ZedConfig.cmake: set(PACKAGE_PREFIX_DIR inner)
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed
    observe: [PACKAGE_PREFIX_DIR]
  - code: set(PACKAGE_PREFIX_DIR outer)
  - find_package: Zed
    observe: [PACKAGE_PREFIX_DIR]

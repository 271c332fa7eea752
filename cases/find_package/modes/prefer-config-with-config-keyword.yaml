title: Under PREFER_CONFIG a CONFIG call still never loads the find module
rules: [find_package.prefer-config]
tree:
  m/FindZed.cmake: set(VIA module)
cache:
  CMAKE_MODULE_PATH: $ROOT/m
  CMAKE_FIND_PACKAGE_PREFER_CONFIG: ON
steps:
  - find_package: Zed CONFIG
    observe: [VIA]

title: Before 4.0 the prefix // is not the prefix /, so a root is searched once for each
rules: [found.regression]
platforms: [linux]
tree:
  r: {package: Zed}
steps:
  - code: |
      set(CMAKE_PREFIX_PATH //)
      set(CMAKE_FIND_ROOT_PATH $ROOT/r)
  - find_package: Zed 1

title: To find_package, ignoring / also ignores the top of each root
rules: [root-path.ignore-rooted-top]
releases: ">=3.23"
platforms: [linux, macos]
matrix: {LIST: [CMAKE_IGNORE_PREFIX_PATH, CMAKE_IGNORE_PATH], TOP: [/, //]}
tree:
  sys/cmake: {package: Zed}
  sys/YakConfig.cmake:
  sys/usr/lib/cmake/Wex: {package: Wex}
cache:
  CMAKE_FIND_ROOT_PATH: $ROOT/sys
  $LIST: $TOP
steps:
  - find_package: Zed CONFIG QUIET
    expect: {Zed_FOUND: 0}
  - find_package: Yak CONFIG QUIET NO_DEFAULT_PATH PATHS $ROOT/sys
    expect: {Yak_FOUND: 0}
  - find_package: Wex CONFIG QUIET
    expect: {Wex_FOUND: 1}

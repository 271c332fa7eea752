title: A false <Pkg>_FOUND in the cache reads as the config file rejecting itself
rules: [find_package.verdict-cleared]
tree:
  a/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  Zed_FOUND: OFF
steps:
  - find_package: Zed

title: A search replaces the type and help of <Pkg>_DIR, and a reuse leaves them
rules: [find_package.dir-cache-entry]
tree:
  a/ZedConfig.cmake:
  a/YakConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - code: |
      set(Zed_DIR "$ROOT/a/" CACHE STRING mine)
      set(Yak_DIR "$ROOT/b/" CACHE INTERNAL mine)
  - find_package: Zed
  - find_package: Yak

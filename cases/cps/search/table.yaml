title: The directories that may hold a .cps file, in order among those for scripts
rules: [cps.layout, cps.only-in-cps-directories]
releases: ">=4.3"
tree:
  a/zed/cps/Zed.cps: &zed '{"cps_version": "0.13", "name": "Zed", "prefix": "$ROOT/a", "components": {}}'
  a/zed/1/cps/Zed.cps: *zed
  a/zed/cps/1/Zed.cps: *zed
  a/cps/zed/Zed.cps: *zed
  a/cps/zed/1/Zed.cps: *zed
  a/cps/zed/2/Zed.cps: *zed
  a/cps/Zed.cps: *zed
  a/lib/cps/zed/Zed.cps: *zed
  a/share/cps/zed/Zed.cps: *zed
  a/lib/cps/zed/1/Zed.cps: *zed
  a/lib/cps/Zed.cps: *zed
  a/Zed.cps: *zed
  a/zed-1/cps/Zed.cps: *zed
  a/lib/cmake/zed/Zed.cps: *zed
  a/cps/ZedConfig.cmake:
  a/zed/cmake/zed/ZedConfig.cmake:
  a/lib/cmake/zed/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed
    order: true

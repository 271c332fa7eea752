title: The environment variable <Pkg>_DIR gives an ordinary prefix, with the same layouts for .cps files
rules: [cps.layout]
releases: ">=4.3"
tree:
  a/zed/cps/Zed.cps: &zed '{"cps_version": "0.13", "name": "Zed", "prefix": "$ROOT/a", "components": {}}'
  a/zed/cps/1/Zed.cps: *zed
  a/zed/Zed.cps: *zed
  a/zed/1/Zed.cps: *zed
  a/zed-1/Zed.cps: *zed
  a/cps/Zed.cps: *zed
  a/Zed.cps: *zed
  a/ZedConfig.cmake:
  a/lib/cps/Zed.cps: *zed
  b/zed/Zed.cps: *zed
  b/ZedConfig.cmake:
env: {Zed_DIR: $ROOT/a}
steps:
  - find_package: Zed PATHS $ROOT/b
    order: true

title: <Pkg>_DIR may name any directory with a .cps file, which beats a script beside it
rules: [cps.preferred]
releases: ">=4.3"
tree:
  a/zed.cps: '{"cps_version": "0.13", "name": "Zed", "prefix": "$ROOT/a", "components": {}}'
  a/ZedConfig.cmake:
cache:
  Zed_DIR: $ROOT/a
steps:
  - find_package: Zed
    expect: {Zed_DIR: $ROOT/a}

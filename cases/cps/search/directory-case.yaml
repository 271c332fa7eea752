title: Which cps directories match in any letter case
rules: [cps.layout]
releases: ">=4.3"
tree:
  a/ZED/CPS/Zed.cps: &zed '{"cps_version": "0.13", "name": "Zed", "prefix": "$ROOT/a", "components": {}}'
  a/Cps/Zed.cps: *zed
  a/lib/CPS/Zed.cps: *zed
  a/share/cps/ZED/Zed.cps: *zed
  a/share/cps/ZED.cps: *zed
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed 1 QUIET

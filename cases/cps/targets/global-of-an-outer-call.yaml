title: Whether the GLOBAL of a call around it reaches the targets of a .cps file
rules: [cps.targets]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: '{"cps_version": "0.13", "name": "Zed", "prefix": "$ROOT/a", "components": {"z": {"type": "interface"}}}'
  a/YakConfig.cmake: find_package(Zed)
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Yak GLOBAL

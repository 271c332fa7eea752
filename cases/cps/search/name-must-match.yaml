title: The name inside the file must be the package name, letter for letter
rules: [cps.name-must-match]
releases: ">=4.3"
tree:
  a/cps/zed.cps: '{"cps_version": "0.13", "name": "zed", "version": "1", "prefix": "$ROOT/a", "components": {}}'
  a/cps/Yak.cps: '{"cps_version": "0.13", "name": "Yak", "version": "2", "prefix": "$ROOT/a", "components": {}}'
  a/cps/Elk.cps: '{"cps_version": "0.13", "name": "Zed", "version": "3", "prefix": "$ROOT/a", "components": {}}'
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed
  - find_package: Zed NAMES Yak Elk

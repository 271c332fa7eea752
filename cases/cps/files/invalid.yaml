title: A file that is no package description is passed over
rules: [cps.validity]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: "{"
  b/cps/Zed.cps: "[]"
  c/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "components": []}
  d/cps/Zed.cps: |
    {"cps_version": "0.13", "cps_path": "@prefix@/cps", "components": {}}
  e/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "components": {}}
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b, $ROOT/c, $ROOT/d, $ROOT/e]
steps:
  - find_package: Zed
    expect: {Zed_DIR: $ROOT/e/cps}

title: Without compat_version only the very version suits, whatever its tail
rules: [cps.version-exact]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "components": {}}
  b/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "version": "1.3", "components": {}}
  c/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "version": "1.1", "components": {}}
  d/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "version": "1.3", "compat_version": "1.0x",
      "components": {}
    }
  e/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "version": "1.2.0-rc1", "components": {}}
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b, $ROOT/c, $ROOT/d, $ROOT/e]
steps:
  - find_package: Zed 1.2
    expect: {Zed_DIR: $ROOT/e/cps}

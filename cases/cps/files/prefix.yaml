title: How the prefix follows from prefix or cps_path
rules: [cps.prefix]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@", "version": "0.0", "components": {}}
  b/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/other", "version": "0.1", "components": {}}
  c/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@ps", "version": "0.2", "components": {}}
  d/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "cps_path": "/cps", "version": "0.3", "components": {}}
  e/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "version": "0.4", "prefix": "$ROOT/gone",
      "components": {}
    }
  f/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "version": "0.5", "prefix": ".",
      "components": {}
    }
  g/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps/", "version": "0.6", "prefix": "",
      "components": {}
    }
  h/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/h", "version": "0.7", "components": {}}
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b, $ROOT/c, $ROOT/d, $ROOT/e, $ROOT/f, $ROOT/g, $ROOT/h]
steps:
  - find_package: Zed 1 QUIET

title: The version must not pass the upper end of a range
rules: [cps.version-range]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "version": "2.1", "compat_version": "1",
      "components": {}
    }
  b/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "version": "2.0", "compat_version": "1",
      "components": {}
    }
  c/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "version": "1.9", "compat_version": "1",
      "components": {}
    }
  d/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "version": "1.9", "components": {}}
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b, $ROOT/c, $ROOT/d]
steps:
  - find_package: Zed 1.2...2
    order: true
  - find_package: Zed 1.2...<2
    order: true

title: A request must lie between compat_version and version
rules: [cps.version-compatible]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "version": "1.1", "compat_version": "1.0",
      "components": {}
    }
  b/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "version": "1.10", "compat_version": "1.3",
      "components": {}
    }
  c/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "version": "1.10", "compat_version": "1.2",
      "components": {}
    }
  d/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "version": "1.2", "compat_version": "1.0",
      "components": {}
    }
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b, $ROOT/c, $ROOT/d]
steps:
  - find_package: Zed 1.2
    order: [$ROOT/c/cps/Zed.cps, $ROOT/d/cps/Zed.cps]

title: A custom version must equal the request as text
rules: [cps.version-custom]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "version": "1.2.0",
      "version_schema": "custom", "components": {}
    }
  b/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "version": "1.3", "compat_version": "1.0",
      "version_schema": "rpm", "components": {}
    }
  c/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "version": "1.2", "version_schema": "custom",
      "components": {}
    }
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b, $ROOT/c]
steps:
  - find_package: Zed 1.2
    expect: {Zed_DIR: $ROOT/c/cps}

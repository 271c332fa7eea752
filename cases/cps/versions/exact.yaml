title: EXACT ignores compat_version
rules: [cps.version-exact]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "version": "1.3", "compat_version": "1.0",
      "components": {}
    }
  b/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "version": "1.2.0", "compat_version": "1.0",
      "components": {}
    }
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]
steps:
  - find_package: Zed 1.2 EXACT
    expect: {Zed_DIR: $ROOT/b/cps}

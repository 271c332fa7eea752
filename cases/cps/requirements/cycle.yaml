title: A package that requires itself is an error
rules: [cps.requirement-missing]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "requires": {"Zed": null}, "components": {}
    }
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed
    fails: true

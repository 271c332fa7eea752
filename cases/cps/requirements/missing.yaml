title: A requirement without a config file is an error, even in a QUIET call
rules: [cps.requirement-missing]
releases: ">=4.3"
matrix:
  OPTION: [QUIET, REQUIRED]
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "requires": {"Nope": null},
      "components": {"z": {"type": "interface"}}
    }
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed $OPTION
    fails: true

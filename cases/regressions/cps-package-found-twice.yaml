title: A CPS package can be found twice in one directory
rules: [cps.imported-once]
releases: ">=4.0"
tree:
  a/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "components": {"z": {"type": "interface"}}}
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES: e82e467b-f997-4464-8ace-b00808fff261
steps:
  - find_package: Zed
  - find_package: Zed
    fails: "4.0.0"

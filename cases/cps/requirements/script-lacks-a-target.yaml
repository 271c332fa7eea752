title: A script package without the required target is not found, yet its dependent is
rules: [cps.requirement-script]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "requires": {"Yak": {"components": ["y"]}},
      "components": {"z": {"type": "interface"}}
    }
  a/YakConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed
    observe: [Yak_FOUND]
  - find_package: Zed REQUIRED
    fails: true

title: A package without a required component is passed over; an optional one may be missing
rules: [cps.components-required]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "components": {"z": {"type": "interface"}}
    }
  b/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps",
      "components": {"z": {"type": "interface"}, "gui": {"type": "interface"}}
    }
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]
steps:
  - find_package: Zed COMPONENTS gui OPTIONAL_COMPONENTS spare
    expect: {Zed_DIR: $ROOT/b/cps}

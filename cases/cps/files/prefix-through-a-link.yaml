title: When cps_path does not match the directory as spelled, its real path is tried
rules: [cps.prefix]
releases: ">=4.3"
tree:
  real/lib/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/lib/cps",
      "components": {"z": {"type": "interface", "includes": ["@prefix@/include", "relative"]}}
    }
  a/cps: {link: ../real/lib/cps}
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed

title: A configuration file may name only the components of its own file
rules: [cps.configuration-files]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "components": {"z": {"type": "interface"}}
    }
  a/cps/Zed-x.cps: |
    {"name": "Zed", "components": {"x": {"type": "interface"}}}
  a/cps/Zed-x@debug.cps: |
    {"name": "Zed", "configuration": "Debug", "components": {"z": {}}}
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed
    fails: true

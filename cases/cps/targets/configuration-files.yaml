title: Each <file>@<config>.cps adds a configuration to the components of that file
rules: [cps.configuration-files]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "configurations": ["Release"],
      "components": {"z": {"type": "archive"}}
    }
  a/cps/Zed@debug.cps: |
    {"name": "Zed", "configuration": "Debug", "components": {"z": {"location": "@prefix@/d.a"}}}
  a/cps/Zed@release.cps: |
    {"name": "Zed", "configuration": "Release", "components": {"z": {"location": "@prefix@/r.a"}}}
  a/cps/Zed@again.cps: |
    {"name": "Zed", "configuration": "release", "components": {"z": {"includes": ["/again"]}}}
  a/cps/Zed@other.cps: |
    {"name": "Yak", "configuration": "Other", "components": {"z": {}}}
  a/cps/Zed@broken.cps: "{"
  a/cps/Zed@none.cps: |
    {"name": "Zed", "components": {"z": {}}}
  a/cps/Zed-x.cps: |
    {"name": "Zed", "components": {"x": {"type": "archive"}}}
  a/cps/Zed-x@debug.cps: |
    {"name": "Zed", "configuration": "Debug", "components": {"x": {"location": "x.a"}}}
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed

title: Whether the start of an appendix's name must match in letter case depends on the host
rules: [cps.appendices]
releases: ">=4.3"
needs: [own-host]
tree:
  a/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "components": {}}
  a/cps/zed-net.cps: |
    {"name": "Zed", "components": {"net": {"type": "interface"}}}
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed

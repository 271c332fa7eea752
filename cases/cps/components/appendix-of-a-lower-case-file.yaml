title: Appendices are named after the file as it was asked for, which a volume that ignores case may spell otherwise
rules: [cps.appendices]
releases: ">=4.3"
tree:
  a/cps/zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "components": {}}
  a/cps/zed-net.cps: |
    {"name": "Zed", "components": {"net": {"type": "interface"}}}
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed

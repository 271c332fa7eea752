title: A colon also starts the name of an appendix, whose start must match in letter case
rules: [cps.appendices]
releases: ">=4.3"
needs: [own-host]
tree:
  a/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "components": {}}
  "a/cps/Zed:gui.cps": |
    {"name": "Zed", "components": {"gui": {"type": "interface"}}}
  a/cps/zed-net.cps: |
    {"name": "Zed", "components": {"net": {"type": "interface"}}}
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed

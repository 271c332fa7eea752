title: Only appendices that hold a requested component load
rules: [cps.appendices, cps.imported-once]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "components": {"z": {"type": "interface"}}
    }
  a/cps/Zed-gui.cps: |
    {"name": "Zed", "components": {"gui": {"type": "interface", "includes": ["@prefix@/gui"]}}}
  a/cps/Zed-net.CPS: |
    {"name": "Zed", "components": {"net": {"type": "interface"}}}
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed COMPONENTS z
  - find_package: Zed COMPONENTS gui
  - find_package: Zed OPTIONAL_COMPONENTS net

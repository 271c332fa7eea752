title: With no component requested, every appendix of the same package loads
rules: [cps.appendices]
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
  a/cps/Zed-other.cps: |
    {"name": "Yak", "components": {"other": {"type": "interface"}}}
  a/cps/Zed_x.cps: |
    {"name": "Zed", "components": {"x": {"type": "interface"}}}
  a/cps/Zed-y.txt: |
    {"name": "Zed", "components": {"y": {"type": "interface"}}}
  a/cps/Zed-w@w.cps: |
    {"name": "Zed", "components": {"w": {"type": "interface"}}}
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed

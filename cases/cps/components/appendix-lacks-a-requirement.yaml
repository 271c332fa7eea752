title: An appendix with a missing requirement is dropped, unless its component is required
rules: [cps.appendix-requirements]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "components": {"z": {"type": "interface"}}
    }
  a/cps/Zed-gui.cps: |
    {"name": "Zed", "components": {"gui": {"type": "interface"}}, "requires": {"Nope": null}}
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed REQUIRED
  - find_package: Zed REQUIRED OPTIONAL_COMPONENTS gui
  - find_package: Zed COMPONENTS gui
    fails: true

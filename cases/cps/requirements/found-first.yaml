title: A requirement is found with its version and components, and never by a find module
rules: [cps.requirements]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps",
      "requires": {"Yak": {"version": "2", "components": ["y"]}},
      "components": {"z": {"type": "interface", "requires": ["Yak:y"]}}
    }
  a/cps/Yak.cps: |
    {
      "cps_version": "0.13", "name": "Yak", "cps_path": "@prefix@/cps", "version": "1",
      "components": {"y": {"type": "interface"}}
    }
  b/cps/Yak.cps: |
    {"cps_version": "0.13", "name": "Yak", "cps_path": "@prefix@/cps", "version": "2", "components": {}}
  c/cps/Yak.cps: |
    {"cps_version": "0.13", "name": "Yak", "cps_path": "@prefix@/cps", "version": "2", "components": {}}
  c/cps/Yak-y.cps: |
    {"name": "Yak", "components": {"y": {"type": "interface"}}}
  m/FindYak.cmake: set(MODULE loaded)
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b, $ROOT/c]
steps:
  - code: set(CMAKE_MODULE_PATH "$ROOT/m")
  - find_package: Zed
    observe: [Yak_DIR, Yak_VERSION, Yak_CONSIDERED_CONFIGS, MODULE]

title: GLOBAL reaches the targets of a .cps file
rules: [cps.targets]
releases: ">=4.0"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "default_components": ["z"],
      "components": {"z": {"type": "interface"}}
    }
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES: e82e467b-f997-4464-8ace-b00808fff261
steps:
  - find_package: Zed GLOBAL
  - code: |
      get_target_property(COMPONENT Zed::z IMPORTED_GLOBAL)
      get_target_property(DEFAULT Zed IMPORTED_GLOBAL)
    observe: [COMPONENT, DEFAULT]

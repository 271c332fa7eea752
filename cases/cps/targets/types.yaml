title: Each type of component becomes its kind of target, and an unknown type a warning
rules: [cps.targets, cps.default-components]
releases: ">=4.0"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "default_components": ["shared", "static"],
      "components": {
        "shared": {"type": "dylib"}, "static": {"type": "Archive"}, "plugin": {"type": "module"},
        "headers": {"type": "interface"}, "feature": {"type": "symbolic"}, "tool": {"type": "executable"},
        "java": {"type": "jar"}
      }
    }
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES: e82e467b-f997-4464-8ace-b00808fff261
steps:
  - find_package: Zed
  - code: |
      if(TARGET Zed::feature)
        get_target_property(SYMBOLIC Zed::feature SYMBOLIC)
      endif()
    observe: [SYMBOLIC]

title: A target name that is taken is an error
rules: [cps.imported-once]
releases: ">=4.3"
matrix:
  TARGET: ["Zed::z", Zed]
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "default_components": ["a"],
      "components": {"a": {"type": "interface"}, "z": {"type": "interface"}}
    }
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - code: add_library($TARGET INTERFACE IMPORTED)
  - find_package: Zed
    fails: true

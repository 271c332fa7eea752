title: link_libraries are linked as they are written, also for one configuration
rules: [cps.usage-requirements]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.14", "name": "Zed", "cps_path": "@prefix@/cps",
      "components": {
        "z": {"type": "interface", "link_libraries": ["m", "@prefix@/libyak.a", ":y"], "link_requires": [":y"]},
        "y": {"type": "interface", "configurations": {"Debug": {"link_libraries": ["dl"]}}},
        "x": {"type": "interface", "link_libraries": "m"}
      }
    }
cache: {CMAKE_PREFIX_PATH: $ROOT/a}
steps:
  - find_package: Zed

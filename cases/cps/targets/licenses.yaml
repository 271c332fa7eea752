title: A component's license, else default_license, else the package's, becomes SPDX_LICENSE
rules: [cps.licenses]
releases: ">=4.0"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "license": "A", "default_license": "B",
      "components": {
        "own": {"type": "interface", "license": "C"}, "plain": {"type": "interface"},
        "odd": {"type": "interface", "license": 4}
      }
    }
  a/cps/Zed-x.cps: |
    {"name": "Zed", "components": {"x": {"type": "interface"}}}
  a/cps/Yak.cps: |
    {
      "cps_version": "0.13", "name": "Yak", "cps_path": "@prefix@/cps", "license": "A",
      "components": {"plain": {"type": "interface"}}
    }
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES: e82e467b-f997-4464-8ace-b00808fff261
steps:
  - code: |
      find_package(Zed)
      find_package(Yak)
      foreach(target Zed::own Zed::plain Zed::odd Zed::x Yak::plain)
        get_target_property(license ${target} SPDX_LICENSE)
        list(APPEND SEEN ${license})
      endforeach()
    observe: [SEEN]

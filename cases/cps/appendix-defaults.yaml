title: An appendix's own defaults cover its components, and the package's cover the rest
rules: [cps.licenses]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: |
    {"cps_version": "0.14", "name": "Zed", "cps_path": "@prefix@/cps", "default_license": "MIT",
     "configurations": ["Fast", "Small"], "components": {"core": {"type": "interface"}}}
  a/cps/Zed-default.cps: |
    {"cps_version": "0.14", "name": "Zed", "cps_path": "@prefix@/cps", "default_license": "Zlib", "license": "ISC",
     "components": {"default": {"type": "interface"}, "own": {"type": "interface", "license": "0BSD"}}}
  a/cps/Zed-whole.cps: |
    {"cps_version": "0.14", "name": "Zed", "license": "ISC", "components": {"whole": {"type": "interface"}}}
  a/cps/Zed-silent.cps: |
    {"cps_version": "0.14", "name": "Zed", "components": {"silent": {"type": "interface"}}}
  a/cps/Zed-empty.cps: |
    {"cps_version": "0.14", "name": "Zed", "default_license": "", "components": {"empty": {"type": "interface"}}}
  a/cps/Zed-odd.cps: |
    {"cps_version": "0.14", "name": "Zed", "default_license": 5, "license": "ISC",
     "components": {"odd": {"type": "interface"}}}
  a/cps/Zed-placed.cps: |
    {"cps_version": "0.14", "name": "Zed", "prefix": "$ROOT/b", "configurations": ["Small", "Fast"],
     "components": {"placed": {"type": "archive", "includes": ["@prefix@/include"],
       "configurations": {"Fast": {"location": "@prefix@/fast.a"}, "Small": {"location": "@prefix@/small.a"}}}}}
  a/cps/Yak.cps: |
    {"cps_version": "0.14", "name": "Yak", "cps_path": "@prefix@/cps", "license": "MIT", "components": {}}
  a/cps/Yak-whole.cps: |
    {"cps_version": "0.14", "name": "Yak", "license": "ISC", "components": {"whole": {"type": "interface"}}}
  a/cps/Yak-silent.cps: |
    {"cps_version": "0.14", "name": "Yak", "components": {"silent": {"type": "interface"}}}
  a/cps/Wex.cps: |
    {"cps_version": "0.14", "name": "Wex", "cps_path": "@prefix@/cps", "license": 5, "components": {}}
  a/cps/Wex-whole.cps: |
    {"cps_version": "0.14", "name": "Wex", "license": "ISC", "components": {"whole": {"type": "interface"}}}
  b/:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed
  - code: get_target_property(licence Zed::default SPDX_LICENSE)
    expect: {licence: Zlib}
  - code: |
      foreach(component core own whole silent empty odd placed)
        get_target_property(${component} Zed::${component} SPDX_LICENSE)
      endforeach()
    observe: [core, own, whole, silent, empty, odd, placed]
  - find_package: Yak
  - find_package: Wex
  - code: |
      get_target_property(whole Yak::whole SPDX_LICENSE)
      get_target_property(silent Yak::silent SPDX_LICENSE)
      get_target_property(alone Wex::whole SPDX_LICENSE)
    observe: [whole, silent, alone]

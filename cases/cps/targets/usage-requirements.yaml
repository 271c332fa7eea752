title: Features, flags and dependencies become usage requirements
rules: [cps.usage-requirements]
releases: ">=4.0"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps",
      "components": {
        "z": {
          "type": "archive", "compile_features": ["c11", "C++17", "c++2a", "c999", "gnu"],
          "compile_flags": ["-Wall"], "link_features": ["Thread", "other"], "link_flags": ["-s"],
          "link_languages": ["c", "CPP", "*", "zig"], "requires": [":b", "Yak:c", "plain"],
          "compile_requires": [":c"], "link_requires": [":l"], "dyld_requires": [":d"], "link_libraries": ["m"]
        }
      }
    }
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES: e82e467b-f997-4464-8ace-b00808fff261
steps:
  - find_package: Zed
  - code: get_target_property(LANGUAGES Zed::z INTERFACE_LINK_LANGUAGES)
    observe: [LANGUAGES]

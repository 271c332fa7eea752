title: Attributes of a configuration apply to it alone, and preferred configurations come first
rules: [cps.configurations]
releases: ">=4.0"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps",
      "configurations": ["Release", "Other", "Small"],
      "components": {
        "z": {
          "type": "dylib",
          "configurations": {
            "debug": {"location": "d.so"}, "Small": {},
            "Release": {
              "location": "r.so", "includes": {"c": ["/r"]}, "definitions": {"*": {"R": null}},
              "compile_features": ["c11"], "requires": [":b"], "dyld_requires": [":d"]
            }
          }
        }
      }
    }
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES: e82e467b-f997-4464-8ace-b00808fff261
steps:
  - find_package: Zed

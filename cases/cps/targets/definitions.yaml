title: Definitions are sorted by name, and one for a language overrides the general one
rules: [cps.languages]
releases: ">=4.0"
tree:
  a/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps",
      "components": {
        "z": {
          "type": "interface",
          "definitions": {
            "*": {"B": "1", "A": null, "C": "", "D": 5, "E": true, "F": [], "O": "x"}, "c++": {"O": "y", "P": null},
            "C": {"O": "z"}, "zig": {"Q": null}
          }
        }
      }
    }
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES: e82e467b-f997-4464-8ace-b00808fff261
steps:
  - find_package: Zed

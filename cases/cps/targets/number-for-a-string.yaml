title: A number or a truth value where a string belongs is read as text, and from 4.2 ignored with a warning
rules: [cps.wrong-types]
releases: ">=4.0"
matrix:
  ATTRIBUTE: ['"location": 5', '"link_name": true', '"license": 1.5', '"link_location": null', '"includes": [5]']
tree:
  a/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "components": {"z": {"type": "dylib", $ATTRIBUTE}}}
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES: e82e467b-f997-4464-8ace-b00808fff261
steps:
  - find_package: Zed

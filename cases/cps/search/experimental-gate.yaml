title: Before CPS was stable, a variable with the right key turned it on, with one warning
rules: [cps.experimental]
matrix: {KEY: [e82e467b-f997-4464-8ace-b00808fff261, ON]}
tree:
  a/cps/Zed.cps: '{"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "components": {}}'
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - code: set(CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES $KEY)
  - find_package: Yak MODULE QUIET
  - find_package: Zed QUIET
  - find_package: Zed QUIET

title: Which values of cps_version a release reads
rules: [cps.validity]
releases: ">=4.0"
tree:
  a/cps/Zed.cps: |
    {"cps_version": "0.12.9", "name": "Zed", "cps_path": "@prefix@/cps", "version": "0.0", "components": {}}
  b/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "version": "0.1", "components": {}}
  c/cps/Zed.cps: |
    {"cps_version": "0.14.9", "name": "Zed", "cps_path": "@prefix@/cps", "version": "0.2", "components": {}}
  d/cps/Zed.cps: |
    {"cps_version": "0.15", "name": "Zed", "cps_path": "@prefix@/cps", "version": "0.3", "components": {}}
  e/cps/Zed.cps: |
    {"cps_version": "0.16", "name": "Zed", "cps_path": "@prefix@/cps", "version": "0.4", "components": {}}
  f/cps/Zed.cps: |
    {"cps_version": "1.0", "name": "Zed", "cps_path": "@prefix@/cps", "version": "0.5", "components": {}}
  g/cps/Zed.cps: |
    {"name": "Zed", "cps_path": "@prefix@/cps", "version": "0.6", "components": {}}
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b, $ROOT/c, $ROOT/d, $ROOT/e, $ROOT/f, $ROOT/g]
  CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES: e82e467b-f997-4464-8ace-b00808fff261
steps:
  - find_package: Zed 1 QUIET

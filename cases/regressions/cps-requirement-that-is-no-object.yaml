title: A .cps file with a requirement or a configuration that is no object should not crash
rules: [regressions.no-crash]
releases: ">=4.0"
matrix:
  - {REQUIRES: '{"Yak": "1.2"}', CONFIGURATIONS: "{}"}
  - {REQUIRES: "{}", CONFIGURATIONS: '{"Debug": 5}'}
tree:
  a/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "requires": $REQUIRES,
     "components": {"z": {"type": "interface", "configurations": $CONFIGURATIONS}}}
cache: {CMAKE_PREFIX_PATH: $ROOT/a, CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES: e82e467b-f997-4464-8ace-b00808fff261}
steps:
  - find_package: Zed
    fails: maybe

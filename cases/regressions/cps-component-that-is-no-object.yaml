title: A .cps file with a component that is no object, or whose configurations are a list, does not crash
rules: [regressions.no-crash]
releases: ">=4.0"
matrix: {COMPONENT: ["5", '{"type": "interface", "configurations": ["Debug"]}']}
tree:
  a/cps/Zed.cps: '{"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "components": {"z": $COMPONENT}}'
cache: {CMAKE_PREFIX_PATH: $ROOT/a, CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES: e82e467b-f997-4464-8ace-b00808fff261}
steps:
  - find_package: Zed

title: A .cps file with a list where a string belongs does not crash
rules: [regressions.no-crash]
releases: ">=4.0"
matrix:
  - {PACKAGE: '"version_schema": [],', COMPONENT: '"type": "archive"'}
  - {PACKAGE: "", COMPONENT: '"type": "archive", "location": []'}
  - {PACKAGE: "", COMPONENT: '"type": {}'}
tree:
  a/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "version": "1", $PACKAGE
     "cps_path": "@prefix@/cps", "components": {"z": {$COMPONENT}}}
cache: {CMAKE_PREFIX_PATH: $ROOT/a, CMAKE_EXPERIMENTAL_FIND_CPS_PACKAGES: e82e467b-f997-4464-8ace-b00808fff261}
steps:
  - find_package: Zed

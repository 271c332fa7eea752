title: Only a simple version is split into numbers
rules: [cps.version-simple]
releases: ">=4.3"
platforms: [linux, macos]
tree:
  a/cps/A.cps: |
    {"cps_version": "0.13", "name": "A", "cps_path": "@prefix@/cps", "version": "1.02.3.4.5", "components": {}}
  a/cps/B.cps: |
    {"cps_version": "0.13", "name": "B", "cps_path": "@prefix@/cps", "version": "1.2-rc.1", "components": {}}
  a/cps/C.cps: |
    {
      "cps_version": "0.13", "name": "C", "cps_path": "@prefix@/cps", "version": "1.2+7", "version_schema": "SIMPLE",
      "components": {}
    }
  a/cps/D.cps: |
    {"cps_version": "0.13", "name": "D", "cps_path": "@prefix@/cps", "version": "1.2x", "components": {}}
  a/cps/E.cps: |
    {"cps_version": "0.13", "name": "E", "cps_path": "@prefix@/cps", "version": "1.", "components": {}}
  a/cps/F.cps: |
    {"cps_version": "0.13", "name": "F", "cps_path": "@prefix@/cps", "version": "99999999999", "components": {}}
  a/cps/G.cps: |
    {
      "cps_version": "0.13", "name": "G", "cps_path": "@prefix@/cps", "version": "1.2", "version_schema": "custom",
      "components": {}
    }
  a/cps/H.cps: |
    {"cps_version": "0.13", "name": "H", "cps_path": "@prefix@/cps", "version": "", "components": {}}
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: A
  - find_package: B
  - find_package: C
  - find_package: D
  - find_package: E
  - find_package: F
  - find_package: G
  - find_package: H

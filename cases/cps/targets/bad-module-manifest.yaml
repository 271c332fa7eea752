title: A module manifest that is missing or invalid is ignored with a warning
rules: [cps.cpp-modules]
releases: ">=4.3"
matrix: {MANIFEST: [missing, newer, incomplete]}
tree:
  a/cps/Zed.cps: |
    {"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "components": {
      "z": {"type": "archive", "configurations": {"Release": {"cpp_module_metadata": "$MANIFEST.json"}}}}}
  a/cps/newer.json: '{"version": 2, "modules": []}'
  a/cps/incomplete.json: '{"version": 1, "modules": [{"logical-name": "m", "source-path": ""}]}'
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed

title: Comments, trailing commas, a byte-order mark and text after the object are accepted
rules: [cps.validity]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: |
    // a comment
    {/* another */ "version": "1//2", "configurations": ["a\"",], "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "components": {},} more text
  b/cps/Zed.cps: "\ufeff{\"version\": \"2\", \"cps_version\": \"0.13\", \"name\": \"Zed\", \"cps_path\": \"@prefix@/cps\", \"components\": {}}"
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]
steps:
  - find_package: Zed 9 QUIET

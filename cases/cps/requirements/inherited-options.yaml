title: A requirement inherits suffixes and NO_ options, but neither HINTS nor the hints in the file
rules: [cps.requirement-options]
releases: ">=4.3"
tree:
  h/cps/Zed.cps: |
    {
      "cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "requires": {"Yak": {"hints": ["$ROOT/h"]}},
      "components": {}
    }
  h/YakConfig.cmake:
  a/YakConfig.cmake:
  b/x/YakConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - code: set(ENV{Yak_DIR} "$ROOT/b")
  - find_package: Zed HINTS $ROOT/h PATH_SUFFIXES x NO_CMAKE_PATH
    expect: {Yak_DIR: $ROOT/b/x}

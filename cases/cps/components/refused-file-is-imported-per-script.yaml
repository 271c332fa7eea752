title: A refused .cps file is imported again for each script that wins after it
rules: [cps.components-required, cps.imported-once]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: '{"cps_version": "0.13", "name": "Zed", "prefix": "$ROOT/a", "components": {"z": {"type": "interface", "includes": ["i"]}}}'
  a/cps/Zed@debug.cps: '{"name": "Zed", "configuration": "Debug", "components": {"z": {}}}'
  b/ZedConfig.cmake:
  c/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed COMPONENTS gui PATHS $ROOT/b
  - code: unset(Zed_DIR CACHE)
  - find_package: Zed COMPONENTS gui PATHS $ROOT/c
    fails: true

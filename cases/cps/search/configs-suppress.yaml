title: CONFIGS turns the search for .cps files off
rules: [cps.configs-suppress]
releases: ">=4.3"
tree:
  a/cps/Zed.cps: '{"cps_version": "0.13", "name": "Zed", "prefix": "$ROOT/a", "components": {}}'
  a/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed CONFIGS ZedConfig.cmake
    expect: {Zed_CONFIG: $ROOT/a/ZedConfig.cmake}

title: A directory in the environment variable CPS_PATH is tried first, but with no slash before the name found in it
rules: [cps.path-variable]
releases: ">=4.3"
tree:
  a/zed/cps/Zed.cps: &zed '{"cps_version": "0.13", "name": "Zed", "prefix": "$ROOT/a", "components": {}}'
  a/zed/Zed.cps: *zed
  a/Zed.cps: *zed
  azed/cps/Zed.cps: *zed
  azed/Zed.cps: *zed
  azed/x/Zed.cps: *zed
  azed/ZedConfig.cmake:
  bzed/Zed.cps: *zed
  b/:
  c/Zed/:
  cZed/Zed.cps: *zed
  hint/ZedConfig.cmake:
  hint/Zed.framework/Resources/ZedConfig.cmake:
env: {CPS_PATH: [$ROOT/a, $ROOT/b, $ROOT/c/]}
cache: {CMAKE_FIND_FRAMEWORK: FIRST}
steps:
  - find_package: Zed HINTS $ROOT/hint PATH_SUFFIXES x NO_DEFAULT_PATH
    order: true

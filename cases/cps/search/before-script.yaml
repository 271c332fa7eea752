title: A .cps file is found from the release that reads them, ahead of a config script
rules: [cps.preferred, cps.file-names]
tree:
  a/cps/Zed.cps: &zed '{"cps_version": "0.13", "name": "Zed", "cps_path": "@prefix@/cps", "components": {}}'
  b/cps/zed.cps: *zed
  a/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]
steps:
  - find_package: Zed
    order: true

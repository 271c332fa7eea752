title: Where a framework and an app bundle keep their .cps files
rules: [cps.apple-layout]
releases: ">=4.3"
platforms: [macos]
tree:
  a/Zed.framework/Versions/A/Resources/CPS/Zed.cps: &zed '{"cps_version": "0.13", "name": "Zed", "prefix": "$ROOT/a", "components": {}}'
  a/Zed.framework/Resources/cps/Zed.cps: *zed
  a/Zed.framework/Resources/Zed.cps: *zed
  a/Zed.framework/Resources/ZedConfig.cmake:
  a/Zed.app/Contents/Resources/CPS/Zed.cps: *zed
  a/Zed.app/Contents/Resources/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed
    order: true

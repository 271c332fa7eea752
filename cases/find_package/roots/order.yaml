title: The package root variables, in order
rules: [find_package.package-root, find_package.upper-case-root]
platforms: [linux, macos]
tree:
  v1/ZedConfig.cmake:
  v2/ZedConfig.cmake:
  upper-v/ZedConfig.cmake:
  e1/ZedConfig.cmake:
  e2/ZedConfig.cmake:
  upper-e/ZedConfig.cmake:
cache:
  Zed_ROOT: [$ROOT/v1, $ROOT/v2]
  ZED_ROOT: $ROOT/upper-v
env:
  Zed_ROOT: [$ROOT/e1, $ROOT/e2]
  ZED_ROOT: $ROOT/upper-e
steps:
  - find_package: Zed
    order: true

title: <PKG>_ROOT is ignored while CMP0074 is not NEW
rules: [find_package.upper-case-root-policy]
minimum: 3.10
releases: ">=3.27"
tree:
  v/ZedConfig.cmake:
cache:
  ZED_ROOT: $ROOT/v
steps:
  - find_package: Zed QUIET
  - code: cmake_policy(SET CMP0144 NEW)
  - find_package: Zed QUIET

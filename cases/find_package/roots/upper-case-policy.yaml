title: CMP0144 ignores <PKG>_ROOT under OLD, and warns when unset unless it repeats <Pkg>_ROOT
rules: [find_package.upper-case-root-policy]
minimum: 3.12
releases: ">=3.27"
tree:
  v/ZedConfig.cmake:
  e/YakConfig.cmake:
cache:
  ZED_ROOT: $ROOT/v
  Elk_ROOT: same
  ELK_ROOT: same
  GNU_ROOT: own
env:
  YAK_ROOT: $ROOT/e
steps:
  - find_package: Zed QUIET
  - find_package: Zed QUIET
  - find_package: Yak QUIET
  - find_package: Elk QUIET
  - find_package: GNU QUIET
  - code: cmake_policy(SET CMP0144 OLD)
  - find_package: Zed QUIET
  - code: cmake_policy(SET CMP0144 NEW)
  - find_package: Zed
    expect: {Zed_FOUND: 1}

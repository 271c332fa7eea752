title: CMP0074 ignores <Pkg>_ROOT under OLD, and warns about it when unset
rules: [find_package.package-root-policy]
minimum: 3.10
releases: ">=3.12"
tree:
  v/ZedConfig.cmake:
  e/YakConfig.cmake:
cache:
  Zed_ROOT: $ROOT/v
  Elk_ROOT: ""
env:
  Yak_ROOT: $ROOT/e
steps:
  - find_package: Zed QUIET
  - find_package: Zed QUIET NO_DEFAULT_PATH
  - find_package: Yak QUIET
  - find_package: Elk QUIET
  - code: cmake_policy(SET CMP0074 OLD)
  - find_package: Zed QUIET
  - code: cmake_policy(SET CMP0074 NEW)
  - find_package: Zed
    expect: {Zed_FOUND: 1}

title: Unlike the other find commands, the second name in the user's prefix beats the first in a system one
rules: [find_package.names, find_package.prefix-order]
tree:
  system/ZedConfig.cmake:
  mine/YakConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/mine
steps:
  - code: set(CMAKE_SYSTEM_PREFIX_PATH "$ROOT/system")
  - find_package: Zed NAMES Zed Yak
    expect: {Zed_DIR: $ROOT/mine}

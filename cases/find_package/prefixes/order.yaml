title: The prefix steps, in order
rules: [find_package.prefix-order, find_package.hints, find_package.paths]
tree:
  root-variable/ZedConfig.cmake:
  root-environment/ZedConfig.cmake:
  variable/ZedConfig.cmake:
  environment/ZedConfig.cmake:
  hint/ZedConfig.cmake:
  path/ZedConfig.cmake:
  registered/ZedConfig.cmake:
  system/ZedConfig.cmake:
  guess/ZedConfig.cmake:
cache:
  Zed_ROOT: $ROOT/root-variable
  CMAKE_PREFIX_PATH: $ROOT/variable
env:
  Zed_ROOT: $ROOT/root-environment
  CMAKE_PREFIX_PATH: $ROOT/environment
  PATH: [$ROOT/path/bin]
packages:
  user: {Zed: [$ROOT/registered]}
steps:
  - code: set(CMAKE_SYSTEM_PREFIX_PATH "$ROOT/system")
  - find_package: Zed PATHS $ROOT/guess HINTS $ROOT/hint
    order: true

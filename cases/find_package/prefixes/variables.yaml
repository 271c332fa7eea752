title: The variables of the cache, environment and system steps, in order
rules: [find_package.cmake-variables, find_package.environment-variables, find_package.system-variables]
tree:
  v1/ZedConfig.cmake:
  v2/ZedConfig.cmake:
  v3/ZedConfig.cmake:
  e0/lib/cmake/zed/ZedConfig.cmake:
  e1/ZedConfig.cmake:
  e1b/ZedConfig.cmake:
  e2/ZedConfig.cmake:
  e3/ZedConfig.cmake:
  s1/ZedConfig.cmake:
  s2/ZedConfig.cmake:
  s3/ZedConfig.cmake:
cache:
  CMAKE_APPBUNDLE_PATH: $ROOT/v3
  CMAKE_FRAMEWORK_PATH: $ROOT/v2
  CMAKE_PREFIX_PATH: $ROOT/v1
env:
  Zed_DIR: $ROOT/e0
  CMAKE_PREFIX_PATH: [$ROOT/e1, $ROOT/e1b]
  CMAKE_FRAMEWORK_PATH: $ROOT/e2
  CMAKE_APPBUNDLE_PATH: $ROOT/e3
steps:
  - code: |
      set(CMAKE_SYSTEM_PREFIX_PATH "$ROOT/s1")
      set(CMAKE_SYSTEM_FRAMEWORK_PATH "$ROOT/s2")
      set(CMAKE_SYSTEM_APPBUNDLE_PATH "$ROOT/s3")
  - find_package: Zed
    order: true

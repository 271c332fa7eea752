title: A component cannot be both required and optional
rules: [find_package.component-listed-twice]
tree:
  a/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed COMPONENTS core OPTIONAL_COMPONENTS gui core
    fails: true

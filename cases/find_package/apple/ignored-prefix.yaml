title: An ignored prefix still supplies its frameworks
rules: [find_package.ignore-prefix-path]
platforms: [macos]
tree:
  a/Zed.framework/Resources/ZedConfig.cmake:
  a/Zed.framework/Resources/CMake/ZedConfig.cmake:
  a/Zed.app/Contents/Resources/ZedConfig.cmake:
  a/zed/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_IGNORE_PREFIX_PATH: $ROOT/a
  CMAKE_IGNORE_PATH: $ROOT/a/Zed.framework/Resources/CMake
steps:
  - find_package: Zed 1 QUIET

title: The directories inside a framework and an app bundle, in order
rules: [find_package.framework-layout, find_package.app-layout]
platforms: [macos]
tree:
  a/Zed.framework/Resources/ZedConfig.cmake:
  a/Zed.framework/Resources/CMake/ZedConfig.cmake:
  a/Zed.framework/Versions/A/Resources/ZedConfig.cmake:
  a/Zed.framework/Versions/A/Resources/cmake/ZedConfig.cmake:
  a/Zed.framework/Resources/x/ZedConfig.cmake:
  a/zED.App/Contents/Resources/ZedConfig.cmake:
  a/zED.App/Contents/Resources/CMake/ZedConfig.cmake:
  a/Zed2.framework/Resources/ZedConfig.cmake:
  a/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed PATH_SUFFIXES x
    order: true

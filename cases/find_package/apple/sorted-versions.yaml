title: The sort variables order a framework's Versions
rules: [find_package.framework-versions-sorted]
platforms: [macos]
releases: ">=4.0"
tree:
  a/Zed.framework/Versions/2/Resources/ZedConfig.cmake:
  a/Zed.framework/Versions/10/Resources/ZedConfig.cmake:
  a/Zed.framework/Versions/9/Resources/ZedConfig.cmake:
  a/Zed.framework/Versions/.9/Resources/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_FIND_PACKAGE_SORT_ORDER: NATURAL
  CMAKE_FIND_PACKAGE_SORT_DIRECTION: DEC
steps:
  - find_package: Zed
    order: true

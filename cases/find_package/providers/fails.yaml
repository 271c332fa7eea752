title: An error in the provider ends the call
rules: [find_package.provider]
releases: ">=3.24"
tree:
  provider.cmake: |
    macro(provide)
      list(GET)
    endmacro()
    cmake_language(SET_DEPENDENCY_PROVIDER provide SUPPORTED_METHODS FIND_PACKAGE)
  a/ZedConfig.cmake:
cache:
  CMAKE_PROJECT_TOP_LEVEL_INCLUDES: $ROOT/provider.cmake
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed
    fails: true

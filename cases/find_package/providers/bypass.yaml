title: BYPASS_PROVIDER lets a provider run the ordinary search
rules: [find_package.bypass-provider]
releases: ">=3.24"
tree:
  provider.cmake: |
    macro(provide method name)
      find_package(${name} ${ARGN} BYPASS_PROVIDER PATHS "$ROOT/provided" NO_DEFAULT_PATH)
    endmacro()
    cmake_language(SET_DEPENDENCY_PROVIDER provide SUPPORTED_METHODS FIND_PACKAGE)
  provided/ZedConfig.cmake:
  provided/YakConfig.cmake:
  a/ZedConfig.cmake:
  a/YakConfig.cmake:
cache:
  CMAKE_PROJECT_TOP_LEVEL_INCLUDES: $ROOT/provider.cmake
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed
    expect: {Zed_DIR: $ROOT/provided}
  - find_package: Yak BYPASS_PROVIDER
    expect: {Yak_DIR: $ROOT/a}

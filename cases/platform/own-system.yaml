title: A system that CMake does not know is described by files on CMAKE_MODULE_PATH
rules: [platform.own-system]
platforms: [linux]
toolchain: |
  set(CMAKE_SYSTEM_NAME Zed)
  set(CMAKE_MODULE_PATH $ROOT/modules)
tree:
  modules/Platform/Zed-Initialize.cmake: list(APPEND READ initialize)
  modules/Platform/Zed.cmake: |
    list(APPEND READ describe)
    set(CMAKE_SHARED_LIBRARY_SUFFIX .zo)
    include(Platform/UnixPaths)
steps:
  - code: ""
    expect: {READ: [initialize, describe], UNIX: 1, CMAKE_SHARED_MODULE_SUFFIX: .zo}
    observe: [CMAKE_SYSTEM_PREFIX_PATH]

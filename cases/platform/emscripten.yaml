title: Emscripten's toolchain file describes the system itself
rules: [platform.emscripten]
platforms: [linux]
toolchain: |
  set(CMAKE_SYSTEM_NAME Emscripten)
  set(CMAKE_SYSTEM_VERSION 1)
  set(CMAKE_MODULE_PATH $ROOT/modules)
tree:
  modules/Platform/Emscripten.cmake: |
    set(UNIX 1)
    set(CMAKE_EXECUTABLE_SUFFIX .html)
    list(APPEND CMAKE_SYSTEM_PREFIX_PATH /)
steps:
  - code: ""
    expect: {CMAKE_EXECUTABLE_SUFFIX: .html, CMAKE_SYSTEM_PREFIX_PATH: /, CMAKE_SHARED_LIBRARY_SUFFIX: .so}

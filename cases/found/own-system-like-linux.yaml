title: A system that includes Platform/Linux gets its pattern for library architectures only in older releases
rules: [found.regression]
platforms: [linux]
toolchain: |
  set(CMAKE_SYSTEM_NAME Vexos)
  list(APPEND CMAKE_MODULE_PATH $ROOT/scripts)
tree:
  scripts/Platform/Vexos.cmake: include(Platform/Linux)
steps:
  - code: set(PATTERN "${CMAKE_LIBRARY_ARCHITECTURE_REGEX}")
    observe: [PATTERN]

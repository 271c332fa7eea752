title: A system of the user's own may describe a compiler on a processor
rules: [toolchain.platform-files]
platforms: [linux]
languages: [C]
tree:
  modules/Platform/Zed-Initialize.cmake: list(APPEND ORDER initialize)
  modules/Platform/Zed.cmake: list(APPEND ORDER system)
  modules/Platform/Zed-GNU-C.cmake: list(APPEND ORDER compiler)
  modules/Platform/Zed-gcc.cmake: list(APPEND ORDER program)
  modules/Platform/Zed-GNU-C-yak.cmake: |
    list(APPEND ORDER processor)
    set(CMAKE_FIND_LIBRARY_SUFFIXES .yak)
  rules.cmake: list(APPEND ORDER override)
  a/lib/libzed.a:
  a/lib/libzed.yak:
toolchain: |
  set(CMAKE_SYSTEM_NAME Zed)
  set(CMAKE_SYSTEM_PROCESSOR yak)
  set(CMAKE_C_COMPILER gcc)
  set(CMAKE_MODULE_PATH $ROOT/modules)
  set(CMAKE_USER_MAKE_RULES_OVERRIDE $ROOT/rules.cmake)
steps:
  - find_library: ZED zed PATHS $ROOT/a/lib
    expect: {ZED: $ROOT/a/lib/libzed.yak}
    observe: [ORDER]

title: PreLoad.cmake of the source and the build directory runs first, and leaves only cache entries and environment
rules: [toolchain.preload]
tree:
  a/lib/cmake/Zed: {package: Zed}
  b/lib/cmake/Zed: {package: Zed}
steps:
  - code: |
      file(WRITE ${CMAKE_SOURCE_DIR}/PreLoad.cmake [[
        set(CMAKE_PREFIX_PATH "$ROOT/a" CACHE PATH "")
        set(SEEN "${GIVEN} ${CMAKE_CURRENT_LIST_DIR}" CACHE STRING "")
        set(LOCAL yes)
        set(ENV{FROM_PRELOAD} yes)
        set_property(GLOBAL PROPERTY FROM_PRELOAD yes)
        function(from_preload)
        endfunction()]])
      file(WRITE ${CMAKE_BINARY_DIR}/PreLoad.cmake [[
        set(CMAKE_PREFIX_PATH "$ROOT/b" CACHE PATH "")
        set(SECOND "${LOCAL}${CMAKE_PREFIX_PATH}" CACHE STRING "")]])
  - configure: {cache: {GIVEN: given}}
  - find_package: Zed CONFIG
    expect: {Zed_DIR: $ROOT/a/lib/cmake/Zed}
  - code: |
      get_property(KEPT GLOBAL PROPERTY FROM_PRELOAD)
      if(COMMAND from_preload)
        set(HAS_COMMAND yes)
      endif()
    observe: [SEEN, SECOND, LOCAL, "ENV{FROM_PRELOAD}", KEPT, HAS_COMMAND]

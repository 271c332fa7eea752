title: project reads the injected files in order
rules: [toolchain.project-includes]
cache: {CMAKE_PROJECT_TOP_LEVEL_INCLUDES: $ROOT/top.cmake}
tree:
  top.cmake: list(APPEND READ "top ${CMAKE_SYSTEM_NAME} ${UNIX} ${CMAKE_FIND_LIBRARY_PREFIXES}")
  before.cmake: list(APPEND READ "before ${Zed_VERSION}")
  named-before.cmake: list(APPEND READ named-before)
  after.cmake: list(APPEND READ "after ${Zed_VERSION}")
  named.cmake: list(APPEND READ named)
steps:
  - code: |
      set(CMAKE_PROJECT_INCLUDE_BEFORE $ROOT/before.cmake)
      set(CMAKE_PROJECT_Zed_INCLUDE_BEFORE $ROOT/named-before.cmake)
      set(CMAKE_PROJECT_INCLUDE $ROOT/after.cmake)
      set(CMAKE_PROJECT_Zed_INCLUDE $ROOT/named.cmake)
      project(Zed VERSION 2 LANGUAGES NONE)
    observe: [READ]
  - code: |
      set(CMAKE_PROJECT_Other_INCLUDE $ROOT/missing.cmake)
      project(Other NONE)
    fails: true

title: An injected file that cannot be read is reported twice, and may end the run
rules: [toolchain.project-includes]
platforms: [linux]
releases: ">=3.24"
matrix:
  HOOK: [CMAKE_PROJECT_TOP_LEVEL_INCLUDES, CMAKE_PROJECT_INCLUDE, CMAKE_TOOLCHAIN_FILE]
  FILE: [unnested, unclosed, missing]
tree:
  unnested.cmake: endmacro()
  unclosed.cmake: set(
cache:
  $HOOK: $ROOT/$FILE.cmake
steps:
  - code: set(WENT_ON yes CACHE STRING "")
    observe: [WENT_ON]
    fails: maybe

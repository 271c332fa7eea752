title: A module is found under a name in another letter case if the volume allows, from 4.4 with a warning
rules: [modules.letter-case]
platforms: [windows]
tree:
  Mine/Helper.cmake: set(HELPED "${HELPED}x")
  Mine/FindZed.cmake: set(${CMAKE_FIND_PACKAGE_NAME}_FOUND TRUE)
  Mine/Sub/Deep.cmake: set(HELPED "${HELPED}y")
  Mine/Loud.CMAKE: set(HELPED "${HELPED}z")
cache: {CMAKE_MODULE_PATH: $ROOT/mine}
steps:
  - code: include(Helper RESULT_VARIABLE FILE)
    observe: [FILE]
  - code: include(helper RESULT_VARIABLE FILE)
    observe: [FILE]
  - find_package: zed MODULE
  - code: include(sub/Deep)
  - code: include(Sub/deep)
  - code: include(Loud)
  - code: include($ROOT/Mine/helper.cmake RESULT_VARIABLE FILE)
    observe: [FILE]
    expect: {HELPED: xxyyzx}
  - code: include(findpackagehandlestandardargs)
  - code: find_package(zlib MODULE QUIET)
    expect: {ZLIB_FOUND: FALSE}

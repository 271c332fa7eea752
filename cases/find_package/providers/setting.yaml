title: What SET_DEPENDENCY_PROVIDER accepts, and which provider is left
rules: [find_package.provider-setting]
releases: ">=3.24"
matrix:
  ARGUMENTS:
    - second SUPPORTED_METHODS FETCHCONTENT_MAKEAVAILABLE_SERIAL FIND_PACKAGE
    - SECOND SUPPORTED_METHODS FIND_PACKAGE
    - second SUPPORTED_METHODS FETCHCONTENT_MAKEAVAILABLE_SERIAL
    - '""'
    - '"" SUPPORTED_METHODS FIND_PACKAGE'
    - second
    - second extra SUPPORTED_METHODS FIND_PACKAGE
    - second SUPPORTED_METHODS FIND_FILE
    - undefined SUPPORTED_METHODS FIND_PACKAGE
tree:
  provider.cmake: |
    macro(first)
      set(VIA first)
    endmacro()
    macro(second)
      set(VIA second)
    endmacro()
    cmake_language(SET_DEPENDENCY_PROVIDER first SUPPORTED_METHODS FIND_PACKAGE FETCHCONTENT_MAKEAVAILABLE_SERIAL)
    cmake_language(SET_DEPENDENCY_PROVIDER $ARGUMENTS)
cache:
  CMAKE_PROJECT_TOP_LEVEL_INCLUDES: $ROOT/provider.cmake
steps:
  - code: get_property(FETCHER GLOBAL PROPERTY __FETCHCONTENT_MAKEAVAILABLE_SERIAL_PROVIDER)
    fails: maybe
  - find_package: Zed QUIET
    observe: [VIA, FETCHER]

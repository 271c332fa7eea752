title: A dependency provider gets the call's arguments first, and the search runs only if it finds nothing
rules: [find_package.provider, find_package.provider-falls-through]
releases: ">=3.24"
tree:
  provider.cmake: |
    macro(provide method name)
      list(APPEND SEEN "${method} ${name} <${ARGN}> quiet=${${name}_FIND_QUIETLY} core=${${name}_FIND_REQUIRED_core}")
      set(Zed_FOUND YES)
      set(YAK_FOUND YES)
    endmacro()
    cmake_language(SET_DEPENDENCY_PROVIDER provide SUPPORTED_METHODS FIND_PACKAGE)
  a/ZedConfig.cmake:
  a/YakConfig.cmake:
cache:
  CMAKE_PROJECT_TOP_LEVEL_INCLUDES: $ROOT/provider.cmake
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_DISABLE_FIND_PACKAGE_Off: ON
steps:
  - find_package: Zed 1.2 QUIET COMPONENTS core
    expect: {Zed_FOUND: YES}
  - find_package: Off
  - find_package: Yak
    expect: {Yak_FOUND: 1}
  - code: get_property(FOUND GLOBAL PROPERTY PACKAGES_FOUND)
    observe: [SEEN, FOUND, Zed_FIND_REQUIRED_core]

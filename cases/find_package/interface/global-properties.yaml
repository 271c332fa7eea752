title: Each call is recorded in global properties
rules: [find_package.found-lists, find_package.summary-properties]
tree:
  a: {package: Zed, version: 1.0}
  m/FindYak.cmake: set(YAK_FOUND ON)
  m/FindElk.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_MODULE_PATH: $ROOT/m
  CMAKE_DISABLE_FIND_PACKAGE_Off: ON
steps:
  - code: |
      find_package(Zed 2 QUIET)
      find_package(Elk 3)
      find_package(Yak REQUIRED)
      find_package(Off)
      find_package(Nope QUIET)
      find_package(Zed 1.0 EXACT)
      find_package(Yak)
      get_property(FOUND GLOBAL PROPERTY PACKAGES_FOUND)
      get_property(NOT_FOUND GLOBAL PROPERTY PACKAGES_NOT_FOUND)
      foreach(name Zed Yak Elk Nope Off)
        foreach(key QUIET REQUIRED_VERSION TYPE TRANSITIVE_DEPENDENCY)
          get_property(defined GLOBAL PROPERTY _CMAKE_${name}_${key} SET)
          get_property(value GLOBAL PROPERTY _CMAKE_${name}_${key})
          if(defined)
            list(APPEND ${name} "${key}=${value}")
          endif()
        endforeach()
      endforeach()
    observe: [FOUND, NOT_FOUND, Zed, Yak, Elk, Nope, Off]

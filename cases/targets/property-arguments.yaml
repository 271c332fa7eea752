title: The property commands check their arguments
rules: [targets.properties]
steps:
  - code: add_library(zed STATIC IMPORTED)
  - code: get_property(v NOWHERE PROPERTY P)
    fails: true
  - code: get_property(v GLOBAL name PROPERTY P)
    fails: true
  - code: get_property(v TARGET PROPERTY P)
    fails: true
  - code: get_property(v TARGET missing PROPERTY P)
    fails: true
  - code: get_property(v TARGET "" PROPERTY P)
    fails: true
  - code: get_property(v DIRECTORY missing PROPERTY P)
    fails: true
  - code: get_property(v GLOBAL PROPERTY P Q)
    fails: true
  - code: set_property(GLOBAL P 1)
    fails: true
  - code: set_property(VARIABLE PROPERTY P 1)
    fails: true
  - code: set_property(TARGET PROPERTY P 1)
  - code: set_property(TARGET zed APPEND zed PROPERTY P 1)
    fails: true
  - code: set_property(TARGET zed PROPERTY P 1 APPEND)
  - code: set_target_properties(zed PROPERTIES P)
    fails: true
  - code: set_target_properties(zed PROPERTIES)
    fails: maybe
  - code: set_target_properties(PROPERTIES P 1)
  - code: set_target_properties(zed P 1)
    fails: true
  - code: set_directory_properties(PROPERTIES P)
    fails: true
  - code: |
      set(v stale)
      get_property(v TARGET zed PROPERTY NONE)
      get_target_property(w zed NONE)
      get_directory_property(x NONE)
      get_cmake_property(y NONE)
      get_property(z VARIABLE PROPERTY w)
    observe: [v, w, x, y, z]

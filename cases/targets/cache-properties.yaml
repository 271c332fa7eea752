title: A cache entry's value, type, help and choices are properties
rules: [targets.properties]
steps:
  - code: |
      set(ZED a CACHE STRING "Old help")
      set_property(CACHE ZED APPEND PROPERTY VALUE b)
      set_property(CACHE ZED PROPERTY HELPSTRING "New help")
      set_property(CACHE ZED PROPERTY TYPE PATH)
      set_property(CACHE ZED PROPERTY STRINGS a b)
      get_property(choices CACHE ZED PROPERTY STRINGS)
      get_property(missing CACHE NOPE PROPERTY TYPE SET)
    observe: [ZED, choices, missing]
  - code: set_property(CACHE ZED PROPERTY TYPE ODD)
    fails: true
  - code: set_property(CACHE ZED PROPERTY ADVANCED perhaps)
    fails: true
  - code: set_property(CACHE ZED PROPERTY OTHER 1)
    fails: true
  - code: set_property(CACHE NOPE PROPERTY VALUE 1)
    fails: true

title: A cache entry is set once, unless forced or internal
rules: [language.set-cache]
cache: {GIVEN: $ROOT/a/../b/, "TYPED:STRING": old}
steps:
  - code: |
      set(GIVEN new CACHE PATH "help")
      set(TYPED new CACHE STRING "help")
      set(FORCED old CACHE STRING "help")
      set(FORCED new CACHE STRING "help" FORCE)
      set(HIDDEN old CACHE INTERNAL "help")
      set(HIDDEN new CACHE INTERNAL "help")
      set(SLASHES [[a\b/]] CACHE FILEPATH "help")
      get_property(TYPE CACHE GIVEN PROPERTY TYPE)
    observe: [GIVEN, TYPED, FORCED, HIDDEN, SLASHES, TYPE]
  - configure: {}
  - code: |
      get_property(HELP CACHE FORCED PROPERTY HELPSTRING)
    observe: [FORCED, HIDDEN, HELP]

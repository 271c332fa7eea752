title: APPEND adds an element, APPEND_STRING adds text, and no value removes
rules: [targets.properties]
steps:
  - code: |
      set_property(GLOBAL APPEND PROPERTY P a b)
      set_property(GLOBAL APPEND PROPERTY P "")
      set_property(GLOBAL APPEND_STRING PROPERTY P c)
      get_property(joined GLOBAL PROPERTY P)
      set_property(GLOBAL PROPERTY P "")
      get_property(empty GLOBAL PROPERTY P SET)
      set_property(GLOBAL PROPERTY P)
      get_property(removed GLOBAL PROPERTY P SET)
    observe: [joined, empty, removed]
  - code: |
      add_library(zed INTERFACE IMPORTED)
      set_target_properties(zed PROPERTIES INTERFACE_LINK_LIBRARIES "" INTERFACE_COMPILE_OPTIONS "")
      foreach(property INTERFACE_LINK_LIBRARIES INTERFACE_COMPILE_OPTIONS)
        set_property(TARGET zed APPEND PROPERTY ${property} a)
        set_property(TARGET zed APPEND_STRING PROPERTY ${property} b)
      endforeach()
  - code: |
      set_property(DIRECTORY PROPERTY COMPILE_OPTIONS a)
      set_property(DIRECTORY APPEND_STRING PROPERTY COMPILE_OPTIONS b)
      get_directory_property(options COMPILE_OPTIONS)
    observe: [options]

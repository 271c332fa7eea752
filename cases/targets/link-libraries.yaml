title: A static library passes its private libraries on for linking only
rules: [targets.linking]
steps:
  - code: |
      add_library(zed STATIC zed.c)
      target_link_libraries(zed PRIVATE m /a/libb.a -flag debug d PUBLIC p "a;b" INTERFACE i)
      get_target_property(own zed LINK_LIBRARIES)
      get_target_property(theirs zed INTERFACE_LINK_LIBRARIES)
    observe: [own, theirs]
  - code: |
      set_property(GLOBAL PROPERTY DEBUG_CONFIGURATIONS Debug Check)
      add_library(yod SHARED yod.c)
      target_link_libraries(yod LINK_PRIVATE m LINK_PUBLIC optimized o)
      get_target_property(own yod LINK_LIBRARIES)
      get_target_property(theirs yod INTERFACE_LINK_LIBRARIES)
    observe: [own, theirs]
  - code: |
      add_library(wye STATIC wye.c)
      target_link_libraries(wye PRIVATE $<1:a;b> c)
      get_target_property(theirs wye INTERFACE_LINK_LIBRARIES)
    observe: [theirs]
  # Nothing here could be built, so generating must not start.
  - code: message(FATAL_ERROR "done")
    fails: true

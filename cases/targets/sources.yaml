title: Sources for other targets become absolute
rules: [targets.requirements]
steps:
  - code: |
      add_library(zed STATIC a.c)
      target_sources(zed PUBLIC b.c $<1:c.c>)
      get_target_property(own zed SOURCES)
      get_target_property(theirs zed INTERFACE_SOURCES)
    observe: [own, theirs]
  - code: |
      add_custom_target(yod)
      target_sources(yod PRIVATE a.txt)
    fails: "<3.20"
  - code: |
      add_library(wye INTERFACE)
      target_sources(wye PRIVATE a.h)
    fails: "<3.19"
  # Nothing here could be built, so generating must not start.
  - code: message(FATAL_ERROR "done")
    fails: true

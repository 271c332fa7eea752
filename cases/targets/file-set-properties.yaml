title: A file set has properties of its own
rules: [targets.file-sets]
releases: ">=4.2"
steps:
  - code: |
      add_library(zed INTERFACE)
      target_sources(zed INTERFACE FILE_SET HEADERS FILES a.h)
      set_property(FILE_SET HEADERS TARGET zed PROPERTY OWN 1)
    fails: "<4.3"
  - code: |
      foreach(name OWN TYPE SCOPE SOURCES BASE_DIRS)
        get_property(${name} FILE_SET HEADERS TARGET zed PROPERTY ${name})
      endforeach()
    observe: [OWN, TYPE, SCOPE, SOURCES, BASE_DIRS]
    releases: ">=4.3"
  # Nothing here could be built, so generating must not start.
  - code: message(FATAL_ERROR "done")
    fails: true

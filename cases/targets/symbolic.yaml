title: A symbolic library cannot be changed
rules: [targets.creation]
platforms: [linux, macos]
releases: ">=4.1"
steps:
  - code: |
      add_library(zed INTERFACE SYMBOLIC)
      add_library(yod INTERFACE)
      get_target_property(is zed SYMBOLIC)
      get_target_property(not yod SYMBOLIC)
    observe: [is, not]
  - code: target_link_libraries(zed INTERFACE m)
    fails: ">=4.2"
  - code: set_property(TARGET yod PROPERTY SYMBOLIC 1)
    fails: ">=4.2"
  # Nothing here could be built, so generating must not start.
  - code: message(FATAL_ERROR "done")
    fails: true

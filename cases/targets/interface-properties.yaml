title: Older releases let an interface library have only some properties
rules: [targets.properties]
steps:
  - code: add_library(zed INTERFACE IMPORTED)
  - code: set_property(TARGET zed PROPERTY IMPORTED_LIBNAME m)
    fails: "<3.8"
  - code: set_property(TARGET zed PROPERTY IMPORTED_LIBNAME -lm)
    fails: true
  - code: get_property(v TARGET zed PROPERTY _own)
    fails: "<3.11"
  - code: get_property(v TARGET zed PROPERTY MANUALLY_ADDED_DEPENDENCIES)
    fails: "<3.14"
  - code: get_property(v TARGET zed PROPERTY PUBLIC_HEADER)
    fails: "<3.15"
  - code: get_target_property(v zed LOCATION)
    observe: [v]
    fails: "<3.19"
  - code: set_property(TARGET zed PROPERTY OTHER 1)
    fails: "<3.19"

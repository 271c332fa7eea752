title: Some target properties cannot be set
rules: [targets.properties]
steps:
  - code: add_library(zed STATIC IMPORTED)
  - code: set_property(TARGET zed PROPERTY NAME x)
    fails: true
  - code: set_property(TARGET zed PROPERTY SOURCES x)
    fails: true
  - code: set_property(TARGET zed PROPERTY EXPORT_NAME x)
    fails: true
  - code: set_property(TARGET zed PROPERTY HEADER_SETS x)
    fails: ">=3.23"
  - code: set_property(TARGET zed PROPERTY CXX_MODULE_SETS x)
    fails: ">=3.25"
  - code: set_property(TARGET zed PROPERTY SOURCE_DIR x)
    fails: ">=3.29"
  - code: set_property(TARGET zed PROPERTY LOCATION_DEBUG x)

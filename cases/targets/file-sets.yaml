title: A header set has properties, and adds its base directories to the include path
rules: [targets.file-sets]
releases: ">=3.22"
steps:
  - code: |
      add_library(zed INTERFACE IMPORTED)
      target_sources(zed INTERFACE FILE_SET HEADERS BASE_DIRS inc FILES inc/a.h
        FILE_SET extra TYPE HEADERS FILES b.h)
      foreach(name HEADER_SETS INTERFACE_HEADER_SETS HEADER_SET HEADER_DIRS HEADER_SET_extra HEADER_DIRS_extra)
        get_target_property(${name} zed ${name})
      endforeach()
    observe: [HEADER_SETS, INTERFACE_HEADER_SETS, HEADER_SET, HEADER_DIRS, HEADER_SET_extra, HEADER_DIRS_extra]
  - code: target_sources(zed INTERFACE FILE_SET Odd TYPE HEADERS)
    fails: ">=3.23"
  - code: target_sources(zed INTERFACE FILE_SET untyped)
    fails: ">=3.23"
  - code: |
      add_library(yod STATIC IMPORTED)
      target_sources(yod INTERFACE FILE_SET CXX_MODULES FILES a.cppm)
    fails: "3.23-3.27"
  - code: |
      add_library(wye INTERFACE)
      target_sources(wye INTERFACE FILE_SET SOURCES FILES a.c)
    fails: "3.23-4.3"
  - code: |
      get_target_property(modules yod CXX_MODULE_SET)
      get_target_property(sources wye INTERFACE_SOURCE_SETS)
    observe: [modules, sources]
    releases: ">=3.28"
  # Nothing here could be built, so generating must not start.
  - code: message(FATAL_ERROR "done")
    fails: true

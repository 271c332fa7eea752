title: A version range is recorded as it was typed
rules: [find_package.summary-properties]
releases: ">=3.19"
steps:
  - code: |
      find_package(Zed 1...<2 QUIET)
      get_property(WANTED GLOBAL PROPERTY _CMAKE_Zed_REQUIRED_VERSION)
    expect: {WANTED: 1...<2}

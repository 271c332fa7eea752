title: A package keeps its most pressing type, and a missing required one may be an error
rules: [modules.feature-summary]
steps:
  - code: |
      include(FeatureSummary)
      find_package(Zed QUIET)
      set_package_properties(Zed PROPERTIES URL page TYPE REQUIRED)
      set_package_properties(Zed PROPERTIES TYPE RUNTIME)
      add_feature_info(On CMAKE_VERSION text)
      add_feature_info(Off NO_SUCH_VARIABLE text)
      get_property(TYPE GLOBAL PROPERTY _CMAKE_Zed_TYPE)
      get_property(ENABLED GLOBAL PROPERTY ENABLED_FEATURES)
      feature_summary(WHAT ALL)
    expect: {TYPE: REQUIRED, ENABLED: On}
  - code: feature_summary(WHAT ALL INCLUDE_QUIET_PACKAGES FATAL_ON_MISSING_REQUIRED_PACKAGES)
    fails: true

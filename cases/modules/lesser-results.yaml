title: The lesser results and retired commands of the helper modules
rules: [modules.library-configurations, modules.dependent-option, modules.feature-summary]
platforms: [linux]
steps:
  - code: |
      include(SelectLibraryConfigurations)
      set(CMAKE_CONFIGURATION_TYPES Debug)
      set(ZED_LIBRARY_RELEASE fast)
      set(ZED_LIBRARY_DEBUG slow)
      select_library_configurations(ZED)
    observe: [ZED_LIBRARY]
  - code: |
      include(CMakeDependentOption)
      cmake_dependent_option(ONE "" ON "NOT UNSET" OFF)
      cmake_dependent_option(TWO "" ON UNSET OFF)
    observe: [ONE_AVAILABLE, TWO_AVAILABLE]
  - code: |
      include(FeatureSummary)
      set_package_info(Zed what where why)
      set_feature_info(Fast how)
      print_enabled_features()
      print_disabled_features()
      foreach(note IN ITEMS Zed_DESCRIPTION Zed_URL Zed_PURPOSE Fast_DESCRIPTION)
        get_property(text GLOBAL PROPERTY _CMAKE_${note})
        list(APPEND NOTES "${text}")
      endforeach()
    observe: [NOTES]

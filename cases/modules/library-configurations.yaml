title: select_library_configurations tags libraries only for a build type
rules: [modules.library-configurations]
steps:
  - code: |
      include(SelectLibraryConfigurations)
      select_library_configurations(NONE)
      set(ZED_LIBRARY_RELEASE a b)
      set(ZED_LIBRARY_DEBUG d)
      select_library_configurations(ZED)
    observe: [NONE_LIBRARY, NONE_LIBRARY_DEBUG, NONE_FOUND, ZED_LIBRARIES, ZED_FOUND]
  - code: |
      set(CMAKE_BUILD_TYPE Debug)
      select_library_configurations(ZED)
    expect: {ZED_LIBRARY: [optimized, a, optimized, b, debug, d]}

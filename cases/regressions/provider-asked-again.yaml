title: A provider that made another dependency available is asked again for the first
rules: [regressions.provider]
releases: ">=3.24"
needs: [modules]
cache: {CMAKE_PROJECT_TOP_LEVEL_INCLUDES: $ROOT/provider.cmake}
tree:
  fetched/:
  provider.cmake: |
    macro(provide method name)
      set_property(GLOBAL APPEND PROPERTY asked ${name})
      if("${name}" STREQUAL "Zed")
        FetchContent_MakeAvailable(Yak)
      endif()
      FetchContent_SetPopulated(${name})
    endmacro()
    cmake_language(SET_DEPENDENCY_PROVIDER provide SUPPORTED_METHODS FETCHCONTENT_MAKEAVAILABLE_SERIAL)
steps:
  - code: |
      include(FetchContent)
      FetchContent_Declare(Zed SOURCE_DIR "$ROOT/fetched")
      FetchContent_Declare(Yak SOURCE_DIR "$ROOT/fetched")
      FetchContent_MakeAvailable(Zed)
      FetchContent_MakeAvailable(Zed)
      get_property(ASKED GLOBAL PROPERTY asked)
    observe: [ASKED]

title: What FindCURL and FindGTest add to a config file's own results
rules: [modules.config-first]
releases: ">=3.17"
platforms: [linux]
matrix:
  - {ASK: "", LOCATION: IMPORTED_LOCATION}
  - {ASK: COMPONENTS HTTPS, LOCATION: IMPORTED_LOCATION_RELEASE}
  - {ASK: COMPONENTS FTP, LOCATION: IMPORTED_LOCATION_DEBUG}
cache: {CMAKE_PREFIX_PATH: $ROOT}
tree:
  GTest:
    package: GTest
    version: 1.12
    config: |
      add_library(GTest::gtest INTERFACE IMPORTED)
      add_library(GTest::gtest_main INTERFACE IMPORTED)
      set_property(TARGET GTest::gtest PROPERTY INTERFACE_INCLUDE_DIRECTORIES $ROOT/include)
  CURL:
    package: CURL
    version: 8.2.5
    config: |
      set(CURL_HTTPS_FOUND TRUE)
      add_library(CURL::libcurl SHARED IMPORTED)
      set_target_properties(CURL::libcurl PROPERTIES
        $LOCATION $ROOT/libcurl.so INTERFACE_INCLUDE_DIRECTORIES $ROOT/include)
      if($LOCATION MATCHES "LOCATION_(.*)")
        set_property(TARGET CURL::libcurl PROPERTY IMPORTED_CONFIGURATIONS ${CMAKE_MATCH_1})
      endif()
steps:
  - find_package: CURL $ASK
  - find_package: GTest $ASK
    releases: ">=3.20"

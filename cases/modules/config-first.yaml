title: The modules of GTest and CURL prefer the package's own config file
rules: [modules.config-first]
releases: ">=3.17"
cache: {CMAKE_PREFIX_PATH: $ROOT}
tree:
  GTest: {package: GTest, version: 1.12, config: "add_library(GTest::gtest INTERFACE IMPORTED)\nadd_library(GTest::gtest_main INTERFACE IMPORTED)"}
  CURL: {package: CURL, version: 8.1}
steps:
  - code: find_package(GTest) # GTest::GTest GTest::Main
    releases: ">=3.23"
    observe: [GTEST_FOUND, GTest_VERSION, GTEST_BOTH_LIBRARIES]
  - code: find_package(CURL 8)
    releases: ">=3.17"
    observe: [CURL_FOUND, CURL_DIR]

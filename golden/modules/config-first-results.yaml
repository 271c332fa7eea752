format: 2
recorded:
  linux native: 3.17-4.5 3.19 every-patch
matrix:
  - row: ASK=, LOCATION=IMPORTED_LOCATION
    case: b19f47a7c4be05e3
    step 1:
      CURL::libcurl (IMPORTED_LOCATION): $ROOT/libcurl.so
      CURL::libcurl (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/include
      CURL::libcurl (TYPE): SHARED_LIBRARY
      CURL_CONFIG: $ROOT/CURL/CURLConfig.cmake
      CURL_CONSIDERED_CONFIGS: $ROOT/CURL/CURLConfig.cmake
      CURL_CONSIDERED_VERSIONS: 8.2.5
      CURL_DIR: $ROOT/CURL
      CURL_DIR (cache): PATH=$ROOT/CURL (The directory containing a CMake configuration file for CURL.)
      CURL_FOUND: TRUE
      CURL_HTTPS_FOUND: TRUE
      CURL_VERSION: 8.2.5
      CURL_VERSION_COUNT: 3
      CURL_VERSION_MAJOR: 8
      CURL_VERSION_MINOR: 2
      CURL_VERSION_PATCH: 5
      CURL_VERSION_STRING:
        3.25-4.5: 8.2.5
      CURL_VERSION_TWEAK: 0
    step 2:
      GTEST_BOTH_LIBRARIES:
        3.20-4.5: GTest::gtest;GTest::gtest_main
      GTEST_FOUND:
        3.20-4.5: TRUE
      GTEST_LIBRARIES:
        3.20-4.5: GTest::gtest
      GTEST_MAIN_LIBRARIES:
        3.20-4.5: GTest::gtest_main
      GTest::GTest (INTERFACE_LINK_LIBRARIES):
        3.20-4.5: GTest::gtest
      GTest::GTest (TYPE):
        3.20-4.5: INTERFACE_LIBRARY
      GTest::Main (INTERFACE_LINK_LIBRARIES):
        3.21-4.5: GTest::gtest_main
      GTest::Main (TYPE):
        3.21-4.5: INTERFACE_LIBRARY
      GTest::gtest (INTERFACE_INCLUDE_DIRECTORIES):
        3.20-4.5: $ROOT/include
      GTest::gtest (TYPE):
        3.20-4.5: INTERFACE_LIBRARY
      GTest::gtest_main (TYPE):
        3.20-4.5: INTERFACE_LIBRARY
      GTest_CONFIG:
        3.20-4.5: $ROOT/GTest/GTestConfig.cmake
      GTest_CONSIDERED_CONFIGS:
        3.20-4.5: $ROOT/GTest/GTestConfig.cmake
      GTest_CONSIDERED_VERSIONS:
        3.20-4.5: 1.12
      GTest_DIR:
        3.20-4.5: $ROOT/GTest
      GTest_DIR (cache):
        3.20-4.5: PATH=$ROOT/GTest (The directory containing a CMake configuration file for GTest.)
      GTest_FOUND:
        3.20-4.5: TRUE
      GTest_VERSION:
        3.20-4.5: 1.12
      GTest_VERSION_COUNT:
        3.20-4.5: 2
      GTest_VERSION_MAJOR:
        3.20-4.5: 1
      GTest_VERSION_MINOR:
        3.20-4.5: 12
      GTest_VERSION_PATCH:
        3.20-4.5: 0
      GTest_VERSION_TWEAK:
        3.20-4.5: 0
    run:
      result: success
  - row: ASK=COMPONENTS HTTPS, LOCATION=IMPORTED_LOCATION_RELEASE
    case: e4f45f48aca293a4
    step 1:
      CURL::libcurl (IMPORTED_CONFIGURATIONS): RELEASE
      CURL::libcurl (IMPORTED_LOCATION_RELEASE): $ROOT/libcurl.so
      CURL::libcurl (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/include
      CURL::libcurl (TYPE): SHARED_LIBRARY
      CURL_CONFIG: $ROOT/CURL/CURLConfig.cmake
      CURL_CONSIDERED_CONFIGS: $ROOT/CURL/CURLConfig.cmake
      CURL_CONSIDERED_VERSIONS: 8.2.5
      CURL_DIR: $ROOT/CURL
      CURL_DIR (cache): PATH=$ROOT/CURL (The directory containing a CMake configuration file for CURL.)
      CURL_FOUND: TRUE
      CURL_HTTPS_FOUND: TRUE
      CURL_VERSION: 8.2.5
      CURL_VERSION_COUNT: 3
      CURL_VERSION_MAJOR: 8
      CURL_VERSION_MINOR: 2
      CURL_VERSION_PATCH: 5
      CURL_VERSION_STRING:
        3.25-4.5: 8.2.5
      CURL_VERSION_TWEAK: 0
    step 2:
      GTEST_BOTH_LIBRARIES:
        3.20-4.5: GTest::gtest;GTest::gtest_main
      GTEST_FOUND:
        3.20-4.5: FALSE
      GTEST_LIBRARIES:
        3.20-4.5: GTest::gtest
      GTEST_MAIN_LIBRARIES:
        3.20-4.5: GTest::gtest_main
      GTest::GTest (INTERFACE_LINK_LIBRARIES):
        3.20-4.5: GTest::gtest
      GTest::GTest (TYPE):
        3.20-4.5: INTERFACE_LIBRARY
      GTest::Main (INTERFACE_LINK_LIBRARIES):
        3.21-4.5: GTest::gtest_main
      GTest::Main (TYPE):
        3.21-4.5: INTERFACE_LIBRARY
      GTest::gtest (INTERFACE_INCLUDE_DIRECTORIES):
        3.20-4.5: $ROOT/include
      GTest::gtest (TYPE):
        3.20-4.5: INTERFACE_LIBRARY
      GTest::gtest_main (TYPE):
        3.20-4.5: INTERFACE_LIBRARY
      GTest_CONFIG:
        3.20-4.5: $ROOT/GTest/GTestConfig.cmake
      GTest_CONSIDERED_CONFIGS:
        3.20-4.5: $ROOT/GTest/GTestConfig.cmake
      GTest_CONSIDERED_VERSIONS:
        3.20-4.5: 1.12
      GTest_DIR:
        3.20-4.5: $ROOT/GTest
      GTest_DIR (cache):
        3.20-4.5: PATH=$ROOT/GTest (The directory containing a CMake configuration file for GTest.)
      GTest_FOUND:
        3.20-4.5: FALSE
      GTest_VERSION:
        3.20-4.5: 1.12
      GTest_VERSION_COUNT:
        3.20-4.5: 2
      GTest_VERSION_MAJOR:
        3.20-4.5: 1
      GTest_VERSION_MINOR:
        3.20-4.5: 12
      GTest_VERSION_PATCH:
        3.20-4.5: 0
      GTest_VERSION_TWEAK:
        3.20-4.5: 0
    run:
      result: success
  - row: ASK=COMPONENTS FTP, LOCATION=IMPORTED_LOCATION_DEBUG
    case: d03070bb8dfbbba6
    step 1:
      CURL::libcurl (IMPORTED_CONFIGURATIONS): DEBUG
      CURL::libcurl (IMPORTED_LOCATION_DEBUG): $ROOT/libcurl.so
      CURL::libcurl (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/include
      CURL::libcurl (TYPE): SHARED_LIBRARY
      CURL_CONFIG: $ROOT/CURL/CURLConfig.cmake
      CURL_CONSIDERED_CONFIGS: $ROOT/CURL/CURLConfig.cmake
      CURL_CONSIDERED_VERSIONS: 8.2.5
      CURL_DIR: $ROOT/CURL
      CURL_DIR (cache): PATH=$ROOT/CURL (The directory containing a CMake configuration file for CURL.)
      CURL_FOUND: FALSE
      CURL_HTTPS_FOUND: TRUE
      CURL_VERSION: 8.2.5
      CURL_VERSION_COUNT: 3
      CURL_VERSION_MAJOR: 8
      CURL_VERSION_MINOR: 2
      CURL_VERSION_PATCH: 5
      CURL_VERSION_STRING:
        3.25-4.5: 8.2.5
      CURL_VERSION_TWEAK: 0
    step 2:
      GTEST_BOTH_LIBRARIES:
        3.20-4.5: GTest::gtest;GTest::gtest_main
      GTEST_FOUND:
        3.20-4.5: FALSE
      GTEST_LIBRARIES:
        3.20-4.5: GTest::gtest
      GTEST_MAIN_LIBRARIES:
        3.20-4.5: GTest::gtest_main
      GTest::GTest (INTERFACE_LINK_LIBRARIES):
        3.20-4.5: GTest::gtest
      GTest::GTest (TYPE):
        3.20-4.5: INTERFACE_LIBRARY
      GTest::Main (INTERFACE_LINK_LIBRARIES):
        3.21-4.5: GTest::gtest_main
      GTest::Main (TYPE):
        3.21-4.5: INTERFACE_LIBRARY
      GTest::gtest (INTERFACE_INCLUDE_DIRECTORIES):
        3.20-4.5: $ROOT/include
      GTest::gtest (TYPE):
        3.20-4.5: INTERFACE_LIBRARY
      GTest::gtest_main (TYPE):
        3.20-4.5: INTERFACE_LIBRARY
      GTest_CONFIG:
        3.20-4.5: $ROOT/GTest/GTestConfig.cmake
      GTest_CONSIDERED_CONFIGS:
        3.20-4.5: $ROOT/GTest/GTestConfig.cmake
      GTest_CONSIDERED_VERSIONS:
        3.20-4.5: 1.12
      GTest_DIR:
        3.20-4.5: $ROOT/GTest
      GTest_DIR (cache):
        3.20-4.5: PATH=$ROOT/GTest (The directory containing a CMake configuration file for GTest.)
      GTest_FOUND:
        3.20-4.5: FALSE
      GTest_VERSION:
        3.20-4.5: 1.12
      GTest_VERSION_COUNT:
        3.20-4.5: 2
      GTest_VERSION_MAJOR:
        3.20-4.5: 1
      GTest_VERSION_MINOR:
        3.20-4.5: 12
      GTest_VERSION_PATCH:
        3.20-4.5: 0
      GTest_VERSION_TWEAK:
        3.20-4.5: 0
    run:
      result: success

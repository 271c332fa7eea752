format: 2
recorded:
  linux native: 3.17-4.5 3.19 every-patch
  macos darwin-target: 3.17-4.5 3.19 every-patch
  windows wine: 3.17-4.5
case: ef2fced8d8d10da3
step 1:
  GTEST_BOTH_LIBRARIES:
    3.23-4.5: GTest::gtest;GTest::gtest_main
  GTEST_FOUND:
    3.23-4.5: TRUE
  GTest::GTest (INTERFACE_LINK_LIBRARIES):
    3.23-4.5: GTest::gtest
  GTest::GTest (TYPE):
    3.23-4.5: INTERFACE_LIBRARY
  GTest::Main (INTERFACE_LINK_LIBRARIES):
    3.23-4.5: GTest::gtest_main
  GTest::Main (TYPE):
    3.23-4.5: INTERFACE_LIBRARY
  GTest::gtest (TYPE):
    3.23-4.5: INTERFACE_LIBRARY
  GTest::gtest_main (TYPE):
    3.23-4.5: INTERFACE_LIBRARY
  GTest_VERSION:
    3.23-4.5: 1.12
step 2:
  CURL_DIR: $ROOT/CURL
  CURL_DIR (cache): PATH=$ROOT/CURL (The directory containing a CMake configuration file for CURL.)
  CURL_FOUND: TRUE
run:
  result: success

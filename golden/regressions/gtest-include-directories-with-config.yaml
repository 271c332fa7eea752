format: 2
recorded:
  linux native: 3.17-4.5 3.19 every-patch
case: 070c1904b27d661c
step 1:
  GTEST_FOUND: TRUE
  GTEST_INCLUDE_DIRS:
    3.17-3.19: $ROOT/include
  GTest::GTest (INTERFACE_LINK_LIBRARIES):
    3.21-4.5: GTest::gtest
  GTest::GTest (TYPE):
    3.21-4.5: INTERFACE_LIBRARY
  GTest::Main (INTERFACE_LINK_LIBRARIES):
    3.21-4.5: GTest::gtest_main
  GTest::Main (TYPE):
    3.21-4.5: INTERFACE_LIBRARY
  GTest::gtest (INTERFACE_INCLUDE_DIRECTORIES):
    3.21-4.5: $ROOT/include
  GTest::gtest (TYPE):
    3.21-4.5: INTERFACE_LIBRARY
  GTest::gtest_main (INTERFACE_INCLUDE_DIRECTORIES):
    3.21-4.5: $ROOT/include
  GTest::gtest_main (TYPE):
    3.21-4.5: INTERFACE_LIBRARY
run:
  result: success

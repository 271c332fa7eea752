title: FindGTest tells where the headers are when GoogleTest has installed a config file
rules: [regressions.find-module]
platforms: [linux]
releases: ">=3.17"
needs: [modules]
# FindThreads would need a compiler.
cache: {CMAKE_PREFIX_PATH: $ROOT, CMAKE_DISABLE_FIND_PACKAGE_Threads: ON}
tree:
  include/gtest/gtest.h:
  lib/$STATIC(gtest):
  lib/$STATIC(gtest_main):
  lib/cmake/GTest:
    package: GTest
    version: 1.12
    config: |
      foreach(name IN ITEMS gtest gtest_main)
        add_library(GTest::${name} INTERFACE IMPORTED)
        set_property(TARGET GTest::${name} PROPERTY INTERFACE_INCLUDE_DIRECTORIES $ROOT/include)
      endforeach()
steps:
  - code: find_package(GTest QUIET)
    observe: [GTEST_FOUND, GTEST_INCLUDE_DIRS]

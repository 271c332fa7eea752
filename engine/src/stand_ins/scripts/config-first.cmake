# Stands in for the modules that take a package's own config file if it has one. Finding the
# package without one needs CMake's module.
include(FindPackageHandleStandardArgs)

find_package(${CMAKE_FIND_PACKAGE_NAME} CONFIG QUIET)
if(NOT ${CMAKE_FIND_PACKAGE_NAME}_FOUND)
  _cmfind_need_bundled(Find${CMAKE_FIND_PACKAGE_NAME})
endif()
find_package_handle_standard_args(${CMAKE_FIND_PACKAGE_NAME} CONFIG_MODE HANDLE_COMPONENTS)

if(CMAKE_FIND_PACKAGE_NAME MATCHES "^GTest$")
  set(GTEST_LIBRARIES GTest::gtest)
  set(GTEST_MAIN_LIBRARIES GTest::gtest_main)
  set(GTEST_BOTH_LIBRARIES ${GTEST_LIBRARIES} ${GTEST_MAIN_LIBRARIES})
  if(NOT TARGET GTest::GTest)
    add_library(GTest::GTest INTERFACE IMPORTED)
    add_library(GTest::Main INTERFACE IMPORTED)
    set_property(TARGET GTest::GTest PROPERTY INTERFACE_LINK_LIBRARIES ${GTEST_LIBRARIES})
    set_property(TARGET GTest::Main PROPERTY INTERFACE_LINK_LIBRARIES ${GTEST_MAIN_LIBRARIES})
  endif()
endif()

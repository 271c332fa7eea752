title: A bundled module may be named by its path below CMAKE_ROOT
rules: [modules.by-full-path]
steps:
  - code: |
      include(${CMAKE_ROOT}/Modules/FindPackageHandleStandardArgs.cmake)
      find_package_handle_standard_args(Zed DEFAULT_MSG CMAKE_VERSION)
    expect: {ZED_FOUND: TRUE}

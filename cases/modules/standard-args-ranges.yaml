title: A module that handles ranges looks at both ends
rules: [modules.standard-args-ranges]
platforms: [linux]
releases: ">=3.19"
cache: {CMAKE_MODULE_PATH: $ROOT}
tree:
  FindZed.cmake: |
    include(FindPackageHandleStandardArgs)
    set(found 2.0)
    find_package_check_version(${found} CHECKED ${OPTION})
    find_package_handle_standard_args(Zed REQUIRED_VARS found VERSION_VAR found ${OPTION})
steps:
  - find_package: Zed 1...<2
    expect: {Zed_FOUND: TRUE, CHECKED: TRUE}
  - code: set(OPTION HANDLE_VERSION_RANGE)
  - find_package: Zed 1...<2
    expect: {Zed_FOUND: FALSE, CHECKED: FALSE}
  - find_package: Zed 1...2
    expect: {Zed_FOUND: TRUE, CHECKED: TRUE}

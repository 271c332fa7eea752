title: find_package_handle_standard_args needs every variable and required component
rules: [modules.standard-args]
cache: {CMAKE_MODULE_PATH: $ROOT}
tree:
  FindZed.cmake: |
    include(FindPackageHandleStandardArgs)
    set(Zed_here_FOUND TRUE)
    find_package_handle_standard_args(Zed REQUIRED_VARS ONE TWO HANDLE_COMPONENTS)
steps:
  - code: set(ONE a)
  - find_package: Zed
    expect: {Zed_FOUND: FALSE, ZED_FOUND: FALSE}
  - code: set(TWO b)
  - find_package: Zed COMPONENTS here OPTIONAL_COMPONENTS gone
    expect: {Zed_FOUND: TRUE, ZED_FOUND: TRUE}
  - find_package: Zed COMPONENTS gone
    expect: {Zed_FOUND: FALSE}
  - find_package: Zed REQUIRED COMPONENTS gone
    fails: true

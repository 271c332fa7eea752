title: Reporting on another package than the one asked for gets a warning
rules: [modules.standard-args-other-name]
cache: {CMAKE_MODULE_PATH: $ROOT}
tree:
  FindZed.cmake: |
    include(FindPackageHandleStandardArgs)
    find_package_handle_standard_args(Other DEFAULT_MSG CMAKE_VERSION)
    set(FPHSA_NAME_MISMATCHED TRUE)
    find_package_handle_standard_args(Other DEFAULT_MSG CMAKE_VERSION)
steps:
  - find_package: Zed
    expect: {OTHER_FOUND: TRUE}

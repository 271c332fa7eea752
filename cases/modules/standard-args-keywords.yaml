title: find_package_handle_standard_args refuses what it does not know
rules: [modules.standard-args-keywords]
matrix:
  ARGUMENTS: [HANDLE_COMPONENTS, REQUIRED_VARS UNIX REASON_FAILURE_MESSAGE why, REQUIRED_VARS UNIX FOUND_VAR OTHER, FOUND_VAR ZED_FOUND stray, CONFIG_MODE]
steps:
  - code: |
      include(FindPackageHandleStandardArgs)
      find_package_handle_standard_args(Zed $ARGUMENTS)
    fails: maybe
    observe: [Zed_FOUND]

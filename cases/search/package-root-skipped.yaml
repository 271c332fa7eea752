title: Package roots are skipped by their flag, their variable and NO_DEFAULT_PATH
rules: [search.no-flags, search.use-variables, search.no-default-path]
tree:
  modules/FindZed.cmake: |
    find_path(BY_FLAG zed.h PATHS $ROOT/guess NO_PACKAGE_ROOT_PATH)
    find_path(BY_DEFAULT_FLAG zed.h PATHS $ROOT/guess NO_DEFAULT_PATH)
    set(CMAKE_FIND_USE_PACKAGE_ROOT_PATH OFF)
    find_path(BY_VARIABLE zed.h PATHS $ROOT/guess)
  root/zed.h:
  guess/zed.h:
cache: {CMAKE_MODULE_PATH: $ROOT/modules, Zed_ROOT: $ROOT/root}
steps:
  - code: find_package(Zed)
    expect: {BY_FLAG: $ROOT/guess, BY_DEFAULT_FLAG: $ROOT/guess}
    observe: [BY_VARIABLE]

title: Package roots come before everything else inside a find module
rules: [search.steps, search.package-root, search.package-root-upper-case]
tree:
  modules/FindZed.cmake: |
    foreach(round RANGE 4)
      unset(HEADER CACHE)
      find_file(HEADER zed.h)
      list(APPEND ORDER ${HEADER})
      file(REMOVE ${HEADER})
    endforeach()
  variable/include/zed.h:
  upper-variable/include/zed.h:
  environment/include/zed.h:
  upper-environment/include/zed.h:
  prefix/include/zed.h:
platforms: [linux, macos]
cache: {CMAKE_MODULE_PATH: $ROOT/modules, CMAKE_PREFIX_PATH: $ROOT/prefix, Zed_ROOT: $ROOT/variable, ZED_ROOT: $ROOT/upper-variable}
env: {Zed_ROOT: $ROOT/environment, ZED_ROOT: $ROOT/upper-environment}
steps:
  - code: find_package(Zed)
    observe: [ORDER]

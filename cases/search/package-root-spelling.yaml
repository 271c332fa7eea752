title: A package root variable is no longer normalised, unlike the environment's
rules: [search.package-root-spelling]
releases: ">=3.12"
tree:
  modules/FindZed.cmake: find_path(${RESULT} zed.h)
  root/include/zed.h:
cache: {CMAKE_MODULE_PATH: $ROOT/modules}
steps:
  - code: |
      set(RESULT FROM_VARIABLE)
      set(Zed_ROOT $ROOT/root/./)
      find_package(Zed)
      set(RESULT FROM_ENVIRONMENT)
      unset(Zed_ROOT)
      set(ENV{Zed_ROOT} $ROOT/root/./)
      find_package(Zed)
    observe: [FROM_VARIABLE, FROM_ENVIRONMENT]

title: Package roots are left out while CMP0074 is OLD or unset
rules: [search.package-root-policy]
releases: ">=3.12"
minimum: "3.11"
tree:
  modules/FindZed.cmake: find_path(${RESULT} zed.h)
  root/include/zed.h:
  prefix/include/zed.h:
cache: {CMAKE_MODULE_PATH: $ROOT/modules, CMAKE_PREFIX_PATH: $ROOT/prefix, Zed_ROOT: $ROOT/root}
steps:
  - code: |
      set(RESULT UNSET)
      find_package(Zed)
      cmake_policy(SET CMP0074 NEW)
      set(RESULT NEW)
      find_package(Zed)
    expect: {UNSET: $ROOT/prefix/include, NEW: $ROOT/root/include}

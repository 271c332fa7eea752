title: How an oddly spelled <Pkg>_ROOT is read, and whether it counts as the same prefix
rules: [find_package.package-root, find_package.prefix-once]
releases: ">=3.12"
tree:
  b/ZedConfig.cmake:
  b/include/zed.h:
  m/FindZed.cmake: |
    find_file(HEADER zed.h NO_CMAKE_PATH)
    find_package(Zed 1 QUIET CONFIG)
    list(APPEND SEEN "${Zed_ROOT} gives ${Zed_CONSIDERED_CONFIGS} and ${HEADER}")
    unset(HEADER CACHE)
cache:
  CMAKE_PREFIX_PATH: $ROOT/b
  CMAKE_MODULE_PATH: $ROOT/m
steps:
  - code: |
      set(ENV{HOME} "$ROOT")
      foreach(Zed_ROOT "~/b" "$ROOT/b/" "$ROOT//b" "$ROOT/b/." "$ROOT\\b")
        find_package(Zed)
      endforeach()
    observe: [SEEN]

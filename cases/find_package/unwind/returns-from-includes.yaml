title: A failed UNWIND_INCLUDE call returns from the includes around it, up to the package's call
rules: [find_package.unwind]
releases: ">=4.2"
tree:
  a/ZedConfig.cmake: |
    include("${CMAKE_CURRENT_LIST_DIR}/outer.cmake")
    list(APPEND SEEN config)
  a/outer.cmake: |
    include("${CMAKE_CURRENT_LIST_DIR}/inner.cmake")
    list(APPEND SEEN outer)
  a/inner.cmake: |
    find_package(${DEPENDENCY} QUIET UNWIND_INCLUDE)
    list(APPEND SEEN inner)
  a/YakConfig.cmake:
  m/FindElk.cmake: set(ELK_FOUND ON)
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_MODULE_PATH: $ROOT/m
steps:
  - code: |
      foreach(DEPENDENCY Nope Yak Elk)
        find_package(Zed)
        list(APPEND SEEN "${DEPENDENCY}=${Zed_FOUND}")
      endforeach()
    observe: [SEEN]

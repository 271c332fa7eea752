title: How an oddly spelled <Pkg>_DIR shows in the results
rules: [find_package.dir-spelling]
tree:
  a/b/ZedConfig.cmake: set(HERE "${CMAKE_CURRENT_LIST_DIR}")
steps:
  - code: |
      foreach(Zed_DIR "$ROOT/a/b/" "$ROOT//a/./b" "$ROOT/a/b/../b" "$ROOT\\a\\b")
        find_package(Zed)
        list(APPEND SEEN "${Zed_CONFIG} ${Zed_CONSIDERED_CONFIGS} ${HERE}")
      endforeach()
    observe: [SEEN]

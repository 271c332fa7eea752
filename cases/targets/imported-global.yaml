title: An imported target is seen below its directory, or everywhere once global
rules: [targets.scope]
tree:
  sub/CMakeLists.txt: |
    get_target_property(seen_below outer TYPE)
    set(seen_below ${seen_below} PARENT_SCOPE)
    add_library(hidden STATIC IMPORTED)
    add_library(wide STATIC IMPORTED GLOBAL)
    add_library(promoted STATIC IMPORTED)
    set_property(TARGET promoted PROPERTY IMPORTED_GLOBAL TRUE)
  thief/CMakeLists.txt: set_property(TARGET outer PROPERTY IMPORTED_GLOBAL TRUE)
steps:
  - code: |
      add_library(outer SHARED IMPORTED)
      add_subdirectory($ROOT/sub sub)
      get_target_property(global outer IMPORTED_GLOBAL)
    observe: [seen_below, global]
  - code: set_property(TARGET wide PROPERTY IMPORTED_GLOBAL FALSE)
    fails: ">=3.11"
  - code: add_subdirectory($ROOT/thief thief)
    fails: maybe

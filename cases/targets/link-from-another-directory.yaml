title: Newer projects may link a target of another directory
rules: [targets.linking]
tree:
  sub/CMakeLists.txt: add_library(zed STATIC zed.c)
steps:
  - code: |
      add_subdirectory($ROOT/sub sub)
      target_link_libraries(zed INTERFACE m)
  - code: target_link_libraries(zed PRIVATE m)
    fails: "<3.13"
  # Nothing here could be built, so generating must not start.
  - code: message(FATAL_ERROR "done")
    fails: true

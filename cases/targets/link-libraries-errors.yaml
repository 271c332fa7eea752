title: target_link_libraries refuses mixed signatures and what cannot be linked
rules: [targets.linking]
steps:
  - code: |
      add_library(zed STATIC zed.c)
      add_library(objects OBJECT zed.c)
      add_executable(program zed.c)
      target_link_libraries(zed m)
  - code: target_link_libraries(zed PRIVATE m)
    fails: true
  - code: target_link_libraries(zed m PUBLIC n)
    fails: true
  - code: target_link_libraries(zed program)
    fails: true
  - code: target_link_libraries(zed objects)
    fails: "<3.12"
  - code: target_link_libraries(zed debug debug m)
  - code: target_link_libraries(zed debug)
    fails: true

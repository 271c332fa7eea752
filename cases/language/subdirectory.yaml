title: A subdirectory has its own variables and directories
rules: [language.subdirectory]
tree:
  sub/CMakeLists.txt: |
    set(LOCAL 1)
    set(R "${OUTER} ${CMAKE_CURRENT_SOURCE_DIR}" PARENT_SCOPE)
steps:
  - code: |
      set(OUTER seen)
      add_subdirectory($ROOT/sub sub)
    observe: [R, LOCAL]
  - code: |
      add_subdirectory($ROOT/nowhere other)
      add_subdirectory($ROOT/sub)
    fails: true

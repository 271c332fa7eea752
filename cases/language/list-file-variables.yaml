title: Each file knows its own place and who included it
rules: [language.list-file]
tree:
  a.cmake: |
    include($ROOT/d/b.cmake)
    set(BACK ${CMAKE_CURRENT_LIST_FILE})
  d/b.cmake: |
    # comment
    set(R "${CMAKE_CURRENT_LIST_DIR} ${CMAKE_CURRENT_LIST_LINE} ${CMAKE_PARENT_LIST_FILE}")
  sub/CMakeLists.txt: |
    set(IN_DIRECTORY "${CMAKE_PARENT_LIST_FILE}" PARENT_SCOPE)
steps:
  - code: |
      include($ROOT/a.cmake)
      add_subdirectory($ROOT/sub sub)
    observe: [R, BACK, IN_DIRECTORY]

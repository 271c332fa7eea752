title: A function can ask for its own name and place
rules: [language.current-function]
tree:
  x.cmake: |
    # first line
    function(Named)
      set(R "${CMAKE_CURRENT_FUNCTION} ${CMAKE_CURRENT_FUNCTION_LIST_FILE} ${CMAKE_CURRENT_FUNCTION_LIST_LINE}" PARENT_SCOPE)
    endfunction()
steps:
  - code: |
      include($ROOT/x.cmake)
      named()
    observe: [R]

title: A watcher sees CMAKE_CURRENT_LIST_DIR emptied when the project ends
rules: [language.end-of-project]
steps:
  - code: |
      function(at_the_end variable access value)
        if(access STREQUAL "MODIFIED_ACCESS" AND value STREQUAL "")
          message(WARNING "the end")
        endif()
      endfunction()
      variable_watch(CMAKE_CURRENT_LIST_DIR at_the_end)
  - code: set(LAST_STEP ran)
    expect: {LAST_STEP: ran}

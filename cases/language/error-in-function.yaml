title: An error ends a function only from its top level
rules: [language.errors-go-on]
steps:
  - code: |
      function(direct)
        unset()
        set(DIRECT went-on PARENT_SCOPE)
      endfunction()
      function(nested)
        if(1)
          unset()
        endif()
        message(SEND_ERROR oops)
        set(NESTED went-on PARENT_SCOPE)
      endfunction()
      function(pair a b)
      endfunction()
      direct()
      nested()
      pair(1)
    observe: [DIRECT, NESTED]
    fails: true
  - code: |
      no_such_command()
      set(AFTER 1)
    observe: [AFTER]
    fails: true

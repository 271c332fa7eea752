title: A macro's arguments are text, not variables
rules: [language.macro]
steps:
  - code: |
      set(HIDDEN revealed)
      macro(m first)
        set(TEXT "${first} ${ARGC} ${ARGV1} [${ARGN}]" [[${first}]])
        if(DEFINED first)
          set(IS_VARIABLE 1)
        endif()
      endmacro()
      m([[${HIDDEN}]] b c)
      macro(leave)
        return()
      endmacro()
      function(f)
        leave()
        set(WENT_ON 1 PARENT_SCOPE)
      endfunction()
      f()
    observe: [TEXT, IS_VARIABLE, WENT_ON]

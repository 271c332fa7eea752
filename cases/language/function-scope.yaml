title: A function has its own variables and arguments
rules: [language.function]
steps:
  - code: |
      set(OUTER before)
      set(GONE here)
      function(f first)
        set(LOCAL 1)
        set(OUTER after PARENT_SCOPE)
        unset(GONE PARENT_SCOPE)
        set(SEEN "${OUTER} ${GONE} ${first} ${ARGC} ${ARGV2} [${ARGN}] [${ARGV}]" PARENT_SCOPE)
        return()
        set(OUTER unreachable PARENT_SCOPE)
      endfunction()
      F(a "" "b;c")
    observe: [OUTER, GONE, LOCAL, SEEN]

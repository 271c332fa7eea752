title: FILTER, TRANSFORM and SORT can call a function
rules: [commands.list]
steps:
  - code: |
      function(wrap item out)
        set(${out} "<${item}>" PARENT_SCOPE)
      endfunction()
      function(is_long item out)
        string(REGEX MATCH ".." two "${item}")
        string(COMPARE NOTEQUAL "${two}" "" long)
        set(${out} ${long} PARENT_SCOPE)
      endfunction()
      function(before a b out)
        string(COMPARE GREATER "${a}" "${b}" answer)
        set(${out} ${answer} PARENT_SCOPE)
      endfunction()
      function(silent)
      endfunction()
      set(r aa b cc)
      list(SORT r COMPARATOR before)
    observe: [r]
    fails: "<4.4"
  - code: list(TRANSFORM r APPLY wrap PREDICATE is_long)
    observe: [r]
    fails: "<4.4"
  - code: list(FILTER r INCLUDE PREDICATE is_long)
    observe: [r]
    fails: "<4.4"
  - code: list(TRANSFORM r APPLY silent)
    observe: [r]
    fails: true
  - code: list(FILTER r INCLUDE PREDICATE missing)
    observe: [r]
    fails: true

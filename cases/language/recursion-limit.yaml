title: Endless recursion ends at the limit
rules: [language.recursion]
steps:
  - code: |
      set(CMAKE_MAXIMUM_RECURSION_DEPTH 20)
      function(f)
        set(DEPTH "${DEPTH}x" CACHE INTERNAL "")
        if(NOT DEPTH MATCHES "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxx")
          f()
        endif()
      endfunction()
      f()
    observe: [DEPTH]
    fails: ">=3.14"

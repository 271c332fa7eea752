title: return hands variables to the caller, through blocks
rules: [language.return-propagate]
releases: ">=3.25"
matrix: {MINIMUM: [3.10, "${CMAKE_VERSION}"]}
steps:
  - code: |
      cmake_policy(VERSION $MINIMUM)
      function(f)
        block()
          set(R inner)
          return(PROPAGATE R)
        endblock()
      endfunction()
      f()
    observe: [R]

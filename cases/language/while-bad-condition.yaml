title: while hides a bad condition unless its policy is new
rules: [language.while]
matrix: {MINIMUM: [3.6, "${CMAKE_VERSION}"]}
steps:
  - code: |
      cmake_policy(VERSION $MINIMUM)
      while(NOT R STREQUAL xxx)
        string(APPEND R x)
      endwhile()
    observe: [R]
  - code: |
      while(a b)
        break()
      endwhile()
      set(AFTER 1)
    observe: [AFTER]
    fails: maybe

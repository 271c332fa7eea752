title: A match stores its groups, and a repeated group keeps its last text
rules: [commands.regex]
steps:
  - code: string(REGEX MATCH "(a|b)+(x)?(c)" r abc)
    observe: [r, CMAKE_MATCH_1, CMAKE_MATCH_2, CMAKE_MATCH_3, CMAKE_MATCH_COUNT]
  - code: string(REGEX MATCHALL "([a-z])[0-9]" r a1b2)
    observe: [r, CMAKE_MATCH_0, CMAKE_MATCH_1, CMAKE_MATCH_3, CMAKE_MATCH_COUNT]
  - code: string(REGEX MATCH "z" r abc)
    observe: [r, CMAKE_MATCH_0, CMAKE_MATCH_1, CMAKE_MATCH_COUNT]

title: A pattern may have more than nine groups
rules: [commands.regex]
steps:
  - code: string(REGEX MATCH "(z)" r z)
  - code: string(REGEX MATCH "(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)" r abcdefghij)
    observe: [r, CMAKE_MATCH_9, CMAKE_MATCH_10, CMAKE_MATCH_COUNT]
    fails: "<3.26"

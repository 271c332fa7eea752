title: Numbers, strings, versions and patterns compare in their own ways
rules: [language.if-comparisons]
steps:
  - code: |
      set(N 9)
      if(N LESS 10)
        list(APPEND R 1)
      endif()
      if(N STRLESS 10)
        list(APPEND R 2)
      endif()
      if(9x EQUAL 9)
        list(APPEND R 3)
      endif()
      if(x EQUAL x)
        list(APPEND R 4)
      endif()
      if(1.10 VERSION_GREATER 1.9)
        list(APPEND R 5)
      endif()
      if(1.2 VERSION_EQUAL 1.2.0.0)
        list(APPEND R 6)
      endif()
      if(1.2a.5 VERSION_EQUAL 1.2)
        list(APPEND R 7)
      endif()
      if(${NOTHING} MATCHES a)
        list(APPEND R 8)
      endif()
    observe: [R]
  - code: |
      if(abc MATCHES "(x)?(b)(c)")
      endif()
    observe: [CMAKE_MATCH_0, CMAKE_MATCH_1, CMAKE_MATCH_3, CMAKE_MATCH_COUNT]
  - code: |
      if(abc MATCHES z)
      endif()
    observe: [CMAKE_MATCH_0, CMAKE_MATCH_COUNT]

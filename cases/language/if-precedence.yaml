title: AND and OR have one precedence, below NOT and comparisons
rules: [language.if-precedence]
steps:
  - code: |
      if(1 OR 0 AND 0)
        list(APPEND R 1)
      endif()
      if(1 OR (0 AND 0))
        list(APPEND R 2)
      endif()
      if(NOT 1 EQUAL 2)
        list(APPEND R 3)
      endif()
      if(NOT 0 AND 0)
        list(APPEND R 4)
      endif()
      if(1 AND 1 OR 0 AND 0)
        list(APPEND R 5)
      endif()
      if(NOT (NOT DEFINED CMAKE_VERSION))
        list(APPEND R 6)
      endif()
      if(() OR 0)
        list(APPEND R 7)
      endif()
    observe: [R]

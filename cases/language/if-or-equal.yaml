title: The or-equal comparisons
rules: [language.if-or-equal]
steps:
  - code: |
      if(1 LESS_EQUAL 1)
        list(APPEND R 1)
      endif()
      if(a STRGREATER_EQUAL b)
        list(APPEND R 2)
      endif()
      if(1.2 VERSION_GREATER_EQUAL 1.2.0)
        list(APPEND R 3)
      endif()
    observe: [R]
    fails: "<3.7"

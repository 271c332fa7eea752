title: Paths compare name by name
rules: [language.if-paths]
steps:
  - code: |
      if(/a//b PATH_EQUAL /a/b)
        list(APPEND R 1)
      endif()
      if(/a/b/ PATH_EQUAL /a/b)
        list(APPEND R 2)
      endif()
      if(a PATH_EQUAL /a)
        list(APPEND R 3)
      endif()
    observe: [R]
    fails: "<3.24"
  - code: |
      if(/a/b PATH_IS_PREFIX /a/b/c)
        list(APPEND P 1)
      endif()
      if(/a/b PATH_IS_PREFIX /a/bc)
        list(APPEND P 2)
      endif()
    observe: [P]
    fails: ">=3.24, <4.5"

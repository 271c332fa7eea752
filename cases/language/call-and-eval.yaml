title: Calling by name, and running text as code
rules: [language.call-eval]
steps:
  - code: |
      set(NAME set)
      set(L "a;b")
      cmake_language(CALL ${NAME} CALLED "" "${L}")
      cmake_language(EVAL CODE "set(EVALUATED" [[${L})]])
    observe: [CALLED, EVALUATED]
    fails: "<3.18"

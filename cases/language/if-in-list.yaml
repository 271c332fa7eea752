title: IN_LIST is an operator only under its policy
rules: [language.if-in-list]
releases: "<4.0"
matrix:
  SETTING: ['', 'cmake_policy(SET CMP0057 OLD)', 'cmake_policy(SET CMP0057 NEW)']
steps:
  - code: |
      cmake_policy(VERSION 3.2)
      $SETTING
  - code: |
      set(L "a;;b")
      if(b IN_LIST L)
        list(APPEND R 1)
      endif()
      if("" IN_LIST L)
        list(APPEND R 2)
      endif()
      if(c IN_LIST L)
        list(APPEND R 3)
      endif()
      if(b IN_LIST NOTHING)
        list(APPEND R 4)
      endif()
    observe: [R]
    fails: maybe

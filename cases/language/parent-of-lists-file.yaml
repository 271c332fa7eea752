title: Setting CMP0198 in a CMakeLists.txt changes CMAKE_PARENT_LIST_FILE at once
rules: [language.list-file]
releases: ">=4.2"
steps:
  - code: set(AT_FIRST "${CMAKE_PARENT_LIST_FILE}")
    expect: {AT_FIRST: ""}
  - code: |
      cmake_policy(PUSH)
      cmake_policy(SET CMP0198 OLD)
      set(OLD "${CMAKE_PARENT_LIST_FILE}")
      cmake_policy(POP)
      set(POPPED "${CMAKE_PARENT_LIST_FILE}")
    observe: [OLD, POPPED]

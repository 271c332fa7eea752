title: The later operations of cmake_language
rules: [language.log-level]
releases: ">=3.18"
steps:
  - code: |
      set(CMAKE_MESSAGE_LOG_LEVEL debug)
      cmake_language(GET_MESSAGE_LOG_LEVEL R)
    observe: [R]
    fails: "<3.25"

title: option and a normal variable of the same name
rules: [language.option]
matrix: {MINIMUM: [3.6, "${CMAKE_VERSION}"]}
cache: {GIVEN: yes}
steps:
  - code: |
      cmake_policy(VERSION $MINIMUM)
      option(PLAIN help)
      option(ODD help maybe)
      option(GIVEN help OFF)
      set(NORMAL x)
      option(NORMAL help ON)
    observe: [PLAIN, ODD, GIVEN, NORMAL]

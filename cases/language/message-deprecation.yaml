title: Variables turn a deprecation off or into an error, until their policy
rules: [language.deprecation]
releases: ">=3.10"
matrix: {MINIMUM: [3.10, "${CMAKE_VERSION}"]}
steps:
  - code: |
      cmake_policy(VERSION $MINIMUM)
      message(DEPRECATION a)
  - code: |
      set(CMAKE_WARN_DEPRECATED OFF)
      message(DEPRECATION b)
  - code: |
      set(CMAKE_ERROR_DEPRECATED ON)
      message(DEPRECATION c)
      set(AFTER 1)
    observe: [AFTER]
    fails: maybe

title: A macro reads the backslashes of its arguments again, until its policy
rules: [language.macro-backslashes]
matrix: {MINIMUM: [3.6, "${CMAKE_VERSION}"]}
steps:
  - code: |
      cmake_policy(VERSION $MINIMUM)
      macro(m text)
        set(R "${text}")
      endmacro()
      m([[a\\b]])
    observe: [R]

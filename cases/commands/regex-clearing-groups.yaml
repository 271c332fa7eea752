title: When a replacement empties the groups of an earlier match
rules: [commands.regex]
steps:
  - code: |
      string(REGEX MATCH "(x)" r x)
      string(REGEX REPLACE a [[\x]] r a)
    observe: [CMAKE_MATCH_1]
    fails: true
  - code: |
      string(REGEX MATCH "(x)" r x)
      list(TRANSFORM r REPLACE a b)
    observe: [CMAKE_MATCH_1]
    fails: "<3.12"

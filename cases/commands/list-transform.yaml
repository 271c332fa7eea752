title: TRANSFORM applies an action to the selected items
rules: [commands.list]
steps:
  - code: |
      set(r "a; b ;$<1:c>d")
      list(TRANSFORM r STRIP)
    observe: [r]
    fails: "<3.12"
  - code: list(TRANSFORM r GENEX_STRIP)
    releases: ">=3.12"
    observe: [r]
  - code: list(TRANSFORM r APPEND x AT 0 0 -1)
    releases: ">=3.12"
    observe: [r]
  - code: list(TRANSFORM r TOUPPER FOR 0 -1 2)
    releases: ">=3.12"
    observe: [r]
  - code: list(TRANSFORM r PREPEND - REGEX "^b" OUTPUT_VARIABLE out)
    releases: ">=3.12"
    observe: [r, out]
  - code: list(TRANSFORM r REPLACE "(X+)" [[<\1>]])
    releases: ">=3.12"
    observe: [r, CMAKE_MATCH_1]
  - code: list(TRANSFORM r TOLOWER AT 3)
    releases: ">=3.12"
    observe: [r]
    fails: true
  - code: list(TRANSFORM r TOLOWER FOR 1 0)
    releases: ">=3.12"
    observe: [r]
    fails: ">=3.23"

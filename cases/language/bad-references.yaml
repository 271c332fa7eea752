title: A malformed reference or escape ends the run
rules: [language.bad-references]
matrix:
  TEXT:
    - '${a'
    - '$WHAT{a}'
    - '${a b}'
    - '\q'
steps:
  - code: |
      set(R "$TEXT")
    observe: [R]
    fails: true
  - code: |
      set(AFTER 1)
    observe: [AFTER]

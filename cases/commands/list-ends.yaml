title: PREPEND, POP_FRONT and POP_BACK work on a list's ends
rules: [commands.list]
steps:
  - code: |
      set(r c d)
      list(PREPEND r a b)
    observe: [r]
    fails: "<3.15"
  - code: list(POP_BACK r last)
    observe: [r, last]
    fails: "<3.15"
  - code: list(POP_FRONT r)
    observe: [r]
    fails: "<3.15"
  - code: |
      set(third stale)
      list(POP_FRONT r first second third)
    observe: [r, first, second, third]
    fails: "<3.15"

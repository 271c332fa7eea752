title: INSERT takes the list's length as an index
rules: [commands.list]
steps:
  - code: |
      set(r a b)
      list(INSERT r 2 c)
    observe: [r]
    fails: "<3.13"
  - code: list(INSERT r 4 d)
    observe: [r]
    fails: true

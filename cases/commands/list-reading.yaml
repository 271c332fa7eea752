title: Reading a list counts empty items and respects brackets and escapes
rules: [commands.list]
steps:
  - code: |
      set(l [[a;;b\;c;[d;e];f]])
      list(LENGTH l r)
    observe: [r]
  - code: list(GET l 2 -2 r)
    observe: [r]
  - code: list(FIND l "" r)
    observe: [r]
  - code: list(FIND l z r)
    observe: [r]
  - code: list(GET l 5 r)
    observe: [r]
    fails: true
  - code: list(GET undefined 0 r)
    observe: [r]
  - code: list(JOIN l + r)
    observe: [r]
    fails: "<3.12"
  - code: list(SUBLIST l 3 9 r)
    observe: [r]
    fails: "<3.12"
  - code: list(SUBLIST l 5 1 r)
    observe: [r]
    fails: true

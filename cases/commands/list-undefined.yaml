title: Changing an undefined list is an error, until it does nothing
rules: [commands.list]
steps:
  - code: list(REMOVE_ITEM r a)
    observe: [r]
    fails: "<3.14"
  - code: list(REMOVE_DUPLICATES r)
    observe: [r]
    fails: "<3.14"
  - code: list(REVERSE r)
    observe: [r]
    fails: "<3.14"
  - code: list(SORT r)
    observe: [r]
    fails: "<3.14"
  - code: list(FILTER r INCLUDE REGEX a)
    observe: [r]
    fails: "<3.14"
  - code: list(REMOVE_AT r 0)
    observe: [r]
    fails: true
  - code: |
      set(r a)
      list(REMOVE_ITEM r)
    observe: [r]
    fails: "<3.20"

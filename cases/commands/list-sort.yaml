title: SORT compares bytes, unless its options say otherwise
rules: [commands.list]
steps:
  - code: |
      set(r b/a10 B/a9 a/c)
      list(SORT r)
    observe: [r]
  - code: list(SORT r CASE INSENSITIVE ORDER DESCENDING)
    observe: [r]
    fails: "<3.13"
  - code: list(SORT r COMPARE FILE_BASENAME)
    observe: [r]
    fails: "<3.13"
  - code: |
      set(r a10 a9 a09 a010 a1 a0 a00 a)
      list(SORT r COMPARE NATURAL)
    observe: [r]
    fails: "<3.18"
  - code: list(SORT r ORDER ASCENDING ORDER ASCENDING)
    observe: [r]
    fails: true

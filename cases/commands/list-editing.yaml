title: Editing a list writes its items back without their escapes
rules: [commands.list]
steps:
  - code: list(APPEND r)
    observe: [r]
  - code: list(APPEND r [[a\;b]] "" c c)
    observe: [r]
  - code: list(INSERT r -1 x y)
    observe: [r]
  - code: list(REMOVE_ITEM r "" "x;y")
    observe: [r]
  - code: list(REMOVE_DUPLICATES r)
    observe: [r]
  - code: list(REMOVE_AT r 0 0 -1)
    observe: [r]
  - code: list(REVERSE r)
    observe: [r]
  - code: list(FILTER r EXCLUDE REGEX "^[xb]")
    observe: [r]
  - code: list(REMOVE_AT r 9)
    observe: [r]
    fails: true

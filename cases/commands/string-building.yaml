title: APPEND, PREPEND, CONCAT, JOIN and REPEAT build a value
rules: [commands.string]
steps:
  - code: string(APPEND r)
    observe: [r]
  - code: string(APPEND r a "b;c")
    observe: [r]
  - code: string(PREPEND r x y)
    observe: [r]
    fails: "<3.10"
  - code: string(CONCAT r)
    observe: [r]
  - code: string(JOIN ", " r a "" "b;c")
    observe: [r]
    fails: "<3.12"
  - code: string(REPEAT ab 3 r)
    observe: [r]
    fails: "<3.15"
  - code: string(REPEAT ab -1 r)
    observe: [r]
    fails: true

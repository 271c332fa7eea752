title: COMPARE orders by bytes and answers 1 or 0
rules: [commands.string]
steps:
  - code: string(COMPARE LESS Z a r)
    observe: [r]
  - code: string(COMPARE GREATER z é r)
    observe: [r]
  - code: string(COMPARE EQUAL "" "" r)
    observe: [r]
  - code: string(COMPARE NOTEQUAL a a r)
    observe: [r]
  - code: string(COMPARE LESS_EQUAL a a r)
    observe: [r]
    fails: "<3.7"
  - code: string(COMPARE GREATER_EQUAL a b r)
    observe: [r]
    fails: "<3.7"

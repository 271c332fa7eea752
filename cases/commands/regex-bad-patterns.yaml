title: A malformed pattern is an error, as is a repeat of what can be empty
rules: [commands.regex]
steps:
  - code: string(REGEX MATCH "(a" r a)
    observe: [r]
    fails: true
  - code: string(REGEX MATCH "a)" r a)
    observe: [r]
    fails: true
  - code: string(REGEX MATCH "[a" r a)
    observe: [r]
    fails: true
  - code: string(REGEX MATCH "[b-a]" r a)
    observe: [r]
    fails: true
  - code: string(REGEX MATCH "*a" r a)
    observe: [r]
    fails: true
  - code: string(REGEX MATCH "a+?" r a)
    observe: [r]
    fails: true
  - code: string(REGEX MATCH "(a*)+" r a)
    observe: [r]
    fails: true
  - code: string(REGEX MATCH "a\\" r a)
    observe: [r]
    fails: true

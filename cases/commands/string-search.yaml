title: FIND and REPLACE work on bytes
rules: [commands.string]
steps:
  - code: string(FIND "éabab" ab r)
    observe: [r]
  - code: string(FIND "éabab" ab r REVERSE)
    observe: [r]
  - code: string(FIND abc "" r REVERSE)
    observe: [r]
  - code: string(FIND abc z r)
    observe: [r]
  - code: string(REPLACE aa b r aaa "a;a")
    observe: [r]
  - code: string(REPLACE "" x r abc)
    observe: [r]
  - code: string(REPLACE a b r)
    observe: [r]
    fails: true

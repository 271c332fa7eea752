title: Empty matches and groups that took no part are errors, until they are allowed
rules: [commands.regex]
steps:
  - code: string(REGEX MATCH "a*" r b)
    observe: [r]
    fails: "<4.1"
  - code: string(REGEX MATCHALL "a*" r baac)
    observe: [r]
    fails: "<4.1"
  - code: string(REGEX REPLACE "a*" x r baac)
    observe: [r]
    fails: "<4.1"
  - code: string(REGEX REPLACE "(a)|b" [[<\1>]] r ab)
    observe: [r]
    fails: "<4.1"

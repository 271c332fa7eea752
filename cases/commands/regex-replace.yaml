title: A replacement names groups with a backslash
rules: [commands.regex]
steps:
  - code: string(REGEX REPLACE "([a-z])([0-9])" [[\2\1(\0)\\\n]] r a1- b2)
    observe: [r]
  - code: string(REGEX REPLACE "(a)" [[\2]] r a)
    observe: [r]
    fails: true
  - code: string(REGEX REPLACE "(a)" [[\2]] r b)
    observe: [r]
  - code: string(REGEX REPLACE "a" [[\t]] r b)
    observe: [r]
    fails: true

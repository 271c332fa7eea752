title: Regular expressions have anchors, classes, groups and greedy repeats, and nothing else
rules: [commands.regex]
steps:
  - code: string(REGEX MATCH "b+c?" r abbbcc)
    observe: [r]
  - code: string(REGEX MATCH "a|ab|abc" r abc)
    observe: [r]
  - code: string(REGEX MATCH "[]a-]+" r "x]-a]")
    observe: [r]
  - code: string(REGEX MATCH "[a-c-e]+" r "-abcdef")
    observe: [r]
  - code: string(REGEX MATCH [=[[\n]+]=] r [[a\n]])
    observe: [r]
  - code: string(REGEX MATCH [[\d{2}]] r "12 d{2}")
    observe: [r]
  - code: string(REGEX MATCH "^b|c$" r "a\nb\nc")
    observe: [r]
  - code: string(REGEX MATCH "a.b" r "a\nb")
    observe: [r]
  - code: string(REGEX MATCH "^..$" r "é")
    observe: [r]

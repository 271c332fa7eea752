title: CMP0121 refuses an index that is not a number
rules: [commands.list]
steps:
  - code: |
      set(l a b c)
      list(GET l 1x r)
    observe: [r]
    fails: ">=3.21"
  - code: |
      cmake_policy(VERSION 3.6)
      list(GET l 2x r)
    observe: [r]
  - code: |
      cmake_policy(SET CMP0121 OLD)
      list(GET l x r)
    releases: ">=3.21"
    observe: [r]

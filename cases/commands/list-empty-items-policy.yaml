title: Before CMP0007, list drops empty items
rules: [commands.list]
releases: "<4.0"
steps:
  - code: |
      cmake_policy(SET CMP0007 OLD)
      set(l "a;;b")
      list(LENGTH l r)
    observe: [r]
  - code: |
      cmake_policy(VERSION 2.4)
      list(GET l 1 r)
    observe: [r]

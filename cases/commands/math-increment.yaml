title: INCREMENT and DECREMENT step a variable
rules: [commands.math]
steps:
  - code: |
      set(r 9)
      math(INCREMENT r)
    observe: [r]
    fails: "<4.5"
  - code: |
      set(r -05)
      math(DECREMENT r)
    observe: [r]
    fails: "<4.5"
  - code: |
      set(r 1x)
      math(INCREMENT r)
    observe: [r]
    fails: true

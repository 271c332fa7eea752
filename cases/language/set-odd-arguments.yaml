title: set with keywords in odd places
rules: [language.set-odd]
steps:
  - code: |
      set(A PARENT_SCOPE x)
      set(B x FORCE)
      set(C x CACHE ODD "")
      set(D x PARENT_SCOPE)
    observe: [A, B, C, D]
  - code: |
      set(E x CACHE STRING)
      set(F x y z FORCE)
    observe: [E, F]
    fails: true

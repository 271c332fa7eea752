title: EXPR has the integer operators of C, and skips characters that it does not know
rules: [commands.math]
steps:
  - code: math(EXPR r "1 + 2 * (7 - 010) / 2 % 5")
    observe: [r]
  - code: math(EXPR r "1 | 6 ^ 3 & 2 << 1 >> 1")
    observe: [r]
  - code: math(EXPR r "2 * -+3")
    observe: [r]
    fails: "<3.8"
  - code: math(EXPR r "~5")
    observe: [r]
    fails: "<3.16"
  - code: math(EXPR r "1 a + 2")
    observe: [r]
  - code: math(EXPR r "1.5")
    observe: [r]
    fails: true
  - code: math(EXPR r "")
    observe: [r]
    fails: true

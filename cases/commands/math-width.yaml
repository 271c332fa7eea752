title: EXPR grows from 32 to 64 bits, and learns hexadecimal
rules: [commands.math]
steps:
  - code: math(EXPR r "2147483647 + 1")
    observe: [r]
  - code: math(EXPR r "9223372036854775808")
    observe: [r]
    fails: ">=3.13"
  - code: math(EXPR r "0x1F")
    observe: [r]
    fails: "<3.13"
  - code: math(EXPR r "0 - 2" OUTPUT_FORMAT HEXADECIMAL)
    observe: [r]
    fails: "<3.13"
  - code: math(EXPR r "1 / 0")
    releases: ">=3.13"
    observe: [r]
    fails: true

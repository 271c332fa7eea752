title: An overflow wraps around, later with a warning
rules: [commands.math]
releases: ">=3.13"
steps:
  - code: math(EXPR r "9223372036854775807 + 1")
    observe: [r]
  - code: math(EXPR r "1 << 65")
    observe: [r]
  - code: math(EXPR r "-1 << 1")
    observe: [r]
  - code: math(EXPR r "3 << 63")
    observe: [r]

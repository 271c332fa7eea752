title: Scalars that YAML would take for numbers, booleans or null stay text
rules: [harness.scalars]
cache: {VERSION: 1.10, SWITCH: ON, WORD: no, OCTAL: 010, TILDE: ~, "TYPED:BOOL": false}
env: {HEX: 0x1F}
steps:
  - code: ""
    expect: {VERSION: 1.10, SWITCH: ON, WORD: no, OCTAL: 010, TILDE: "~", TYPED: false, "ENV{HEX}": 0x1F}

title: STRINGS lists the printable runs of a file
rules: [commands.file]
tree:
  f: {hex: "613b620d0a0a636400c3a965660a67"}
  wide: {hex: "fffe61000a006200"}
  records: ":03003000415A7A1E\n:00000001FF\n"
steps:
  - code: file(STRINGS $ROOT/f r)
    observe: [r]
  - code: file(STRINGS $ROOT/f r ENCODING UTF-8 LENGTH_MINIMUM 3)
    observe: [r]
  - code: file(STRINGS $ROOT/f r LENGTH_MAXIMUM 2 LIMIT_COUNT 4)
    observe: [r]
  - code: file(STRINGS $ROOT/f r LIMIT_INPUT 7)
    observe: [r]
  - code: file(STRINGS $ROOT/f r LIMIT_OUTPUT 6)
    observe: [r]
  - code: file(STRINGS $ROOT/f r NEWLINE_CONSUME)
    observe: [r]
  - code: file(STRINGS $ROOT/f r REGEX "^[ce]")
    observe: [r]
  - code: file(STRINGS $ROOT/wide r)
    observe: [r]
  - code: file(STRINGS $ROOT/records r)
    observe: [r]
  - code: file(STRINGS $ROOT/records r NO_HEX_CONVERSION)
    observe: [r]

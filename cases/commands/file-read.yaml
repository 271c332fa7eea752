title: READ drops the carriage return of each line, unless it reads HEX
rules: [commands.file]
tree:
  f: {hex: "61620d0a630d64650a66"}
steps:
  - code: file(READ $ROOT/f r)
    observe: [r]
  - code: file(READ $ROOT/f r OFFSET 4 LIMIT 3)
    observe: [r]
  - code: file(READ $ROOT/f r OFFSET 1 LIMIT 3 HEX)
    observe: [r]
  - code: file(READ $ROOT/f r OFFSET 99)
    observe: [r]
  - code: file(READ $ROOT/missing r)
    observe: [r]
    fails: true

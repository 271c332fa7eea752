title: A repeated option of READ or STRINGS
rules: [commands.file]
tree:
  f: "abcdef"
steps:
  - code: file(READ $ROOT/f r HEX LIMIT 4 LIMIT 2)
    observe: [r]
  - code: file(READ $ROOT/f r LIMIT 4 HEX LIMIT 2)
    observe: [r]
  - code: file(STRINGS $ROOT/f r REGEX "(" REGEX a)
    observe: [r]
    fails: true

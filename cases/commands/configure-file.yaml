title: configure_file configures line by line
rules: [commands.configure_file]
tree:
  in: "#cmakedefine a @a@\r\n${a}"
  out/:
steps:
  - code: |
      set(a "\"")
      configure_file($ROOT/in $ROOT/out)
      file(READ $ROOT/out/in r HEX)
    observe: [r]
  - code: |
      configure_file($ROOT/in $ROOT/new/f @ONLY ESCAPE_QUOTES NEWLINE_STYLE CRLF)
      file(READ $ROOT/new/f r HEX)
    observe: [r]
  - code: |
      configure_file($ROOT/in $ROOT/copy COPYONLY)
      file(READ $ROOT/copy r HEX)
    observe: [r]
  - code: configure_file($ROOT/in $ROOT/x UNKNOWN)
  - code: configure_file($ROOT/missing $ROOT/x)
    fails: true

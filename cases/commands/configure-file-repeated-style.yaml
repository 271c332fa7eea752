title: The first NEWLINE_STYLE counts
rules: [commands.configure_file]
tree:
  in: "a"
steps:
  - code: |
      configure_file($ROOT/in $ROOT/out NEWLINE_STYLE UNIX NEWLINE_STYLE DOS)
      file(READ $ROOT/out r HEX)
    observe: [r]

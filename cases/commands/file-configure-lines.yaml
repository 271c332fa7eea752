title: file(CONFIGURE) first drops line ends that no style asks for
rules: [commands.file]
releases: ">=3.18"
steps:
  - code: |
      file(CONFIGURE OUTPUT $ROOT/f CONTENT "a\r\nb\n")
      file(READ $ROOT/f r HEX)
    observe: [r]

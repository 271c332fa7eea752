title: file(CONFIGURE) writes configured text
rules: [commands.file]
steps:
  - code: |
      set(a zed)
      file(CONFIGURE OUTPUT $ROOT/f CONTENT [[@a@ ${a}]] @ONLY)
    fails: "<3.18"
  - code: file(READ $ROOT/f r HEX)
    releases: ">=3.18"
    observe: [r]
  - code: |
      file(CONFIGURE OUTPUT $ROOT/f CONTENT "a\nb" NEWLINE_STYLE DOS)
      file(READ $ROOT/f r HEX)
    releases: ">=3.18"
    observe: [r]

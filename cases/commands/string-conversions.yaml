title: The conversions know only ASCII
rules: [commands.string]
steps:
  - code: string(TOUPPER "aé-z" r)
    observe: [r]
  - code: string(TOLOWER "AÉ-Z" r)
    observe: [r]
  - code: string(LENGTH "aé" r)
    observe: [r]
  - code: string(STRIP " \t\r\na b\n " r)
    observe: [r]
  - code: string(MAKE_C_IDENTIFIER "1é-a" r)
    observe: [r]
  - code: string(ASCII 65 98 195 169 r)
    observe: [r]
  - code: string(ASCII 0 r)
    observe: [r]
    fails: true
  - code: string(HEX "aé" r)
    observe: [r]
    fails: "<3.18"

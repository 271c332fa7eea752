title: GENEX_STRIP drops whole expressions and empty items, and keeps an unclosed one
rules: [commands.string]
steps:
  - code: string(GENEX_STRIP "a;$<$<CONFIG:Debug>:b;c>;;d$<1:e>f" r)
    observe: [r]
  - code: string(GENEX_STRIP "a$<1:$<2:x>b" r)
    observe: [r]

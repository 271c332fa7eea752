title: GENEX_STRIP drops a nested expression whole, with or without colons
rules: [commands.string]
platforms: [linux]
releases: 4.0-4.2
steps:
  - code: |
      string(GENEX_STRIP "a$<$<x>y>z" NO_COLON)
      string(GENEX_STRIP "a$<1:$<2:x>b>c" BOTH)
      string(GENEX_STRIP "a$<x:y$<z>w>v" OUTER)
      string(GENEX_STRIP "a$<$<x:y>z>w" INNER)
      set(ITEMS "a$<$<CONFIG:Debug>:b>c")
      list(TRANSFORM ITEMS GENEX_STRIP)
    observe: [NO_COLON, BOTH, OUTER, INNER, ITEMS]

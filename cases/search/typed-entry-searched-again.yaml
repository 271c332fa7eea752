title: A typed NOTFOUND entry keeps its help, and later its type, when it is searched again
rules: [search.entry-keeps-help]
tree: {a/zed.h: }
steps:
  - code: |
      set(FOUND FOUND-NOTFOUND CACHE STRING "old help")
      set(MISSING NOTFOUND CACHE STRING "old help")
      set(NO_HELP NOTFOUND CACHE FILEPATH "")
  - find_file: FOUND zed.h PATHS $ROOT/a DOC "new help"
  - find_file: MISSING none.h DOC "new help"
  - find_file: NO_HELP zed.h PATHS $ROOT/a DOC "new help"

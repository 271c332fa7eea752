title: The result keeps a trailing slash wherever a PATH entry does not strip it
rules: [find_path.trailing-slash]
tree: {a/zed.h: }
steps:
  - code: |
      set(NORMAL NOTFOUND)
      set(STRING_ENTRY NOTFOUND CACHE STRING "help")
  - find_path: UNCACHED zed.h PATHS $ROOT/a NO_CACHE
  - find_path: NORMAL zed.h PATHS $ROOT/a
  - find_path: STRING_ENTRY zed.h PATHS $ROOT/a

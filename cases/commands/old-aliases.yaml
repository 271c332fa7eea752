title: make_directory, write_file and remove still work
rules: [commands.old-aliases]
steps:
  - code: |
      make_directory($ROOT/d/e)
      file(GLOB r RELATIVE $ROOT $ROOT/d/*)
    observe: [r]
  - code: |
      write_file($ROOT/f a b)
      write_file($ROOT/f c APPEND)
      file(READ $ROOT/f r)
    observe: [r]
  - code: |
      set(r a b c b)
      remove(r "b;c")
    observe: [r]

title: WRITE, APPEND and TOUCH create files that later commands see
rules: [commands.file]
steps:
  - code: |
      file(WRITE $ROOT/d/f a "b;c")
      file(APPEND $ROOT/d/f d)
      file(READ $ROOT/d/f r)
    observe: [r]
  - code: |
      file(TOUCH $ROOT/d/f $ROOT/d/g)
      file(READ $ROOT/d/f r)
    observe: [r]
    fails: "<3.12"
  - code: |
      file(TOUCH_NOCREATE $ROOT/d/h)
      file(GLOB r RELATIVE $ROOT $ROOT/d/*)
    observe: [r]
    fails: "<3.12"
  - code: file(TOUCH $ROOT/missing/f)
    fails: true
  - code: file(WRITE $ROOT/d/f/below "")
    fails: true

title: LOCK creates its file and refuses a second lock
rules: [commands.file]
steps:
  - code: |
      file(LOCK $ROOT/d DIRECTORY RESULT_VARIABLE r)
      file(GLOB made RELATIVE $ROOT $ROOT/d/*)
    observe: [r, made]
  - code: file(LOCK $ROOT/d/cmake.lock RESULT_VARIABLE r TIMEOUT 0)
    observe: [r]
  - code: |
      file(LOCK $ROOT/d DIRECTORY RELEASE)
      file(LOCK $ROOT/d DIRECTORY RESULT_VARIABLE r)
    observe: [r]

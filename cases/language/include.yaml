title: include takes files and modules, and says what it found
rules: [language.include]
tree:
  a/Zed.cmake: |
    set(FROM a)
    return()
    set(FROM unreachable)
  b/Zed.cmake: |
    set(FROM b)
steps:
  - code: |
      set(CMAKE_MODULE_PATH $ROOT/a $ROOT/b)
      include(Zed anything RESULT_VARIABLE FILE)
      include(Nope OPTIONAL RESULT_VARIABLE MISSING)
    observe: [FROM, FILE, MISSING]
  - code: |
      include($ROOT/nope.cmake)
      include("")
      include($ROOT/a)
    fails: true

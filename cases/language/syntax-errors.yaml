title: Most syntax errors end the run, and some only fail the include
rules: [language.syntax-errors]
matrix:
  TEXT:
    - 'set(a'
    - 'set(a) set(b)'
    - 'set a'
    - 'set(a "b'
    - 'set(a [[b]]c)'
    - 'set(a "b"c)'
tree:
  x.cmake: |
    set(RAN 1)
    $TEXT
    # the end
steps:
  - code: |
      include($ROOT/x.cmake)
    observe: [RAN]
    fails: maybe

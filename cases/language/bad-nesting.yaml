title: Badly nested blocks fail, at once or when they are reached
rules: [language.nesting]
matrix:
  TEXT:
    - 'if(1)'
    - 'endif()'
    - 'else()'
    - 'foreach(a 1)'
tree:
  x.cmake: |
    set(RAN 1)
    $TEXT
    set(RAN 2)
steps:
  - code: |
      include($ROOT/x.cmake)
    observe: [RAN]
    fails: true

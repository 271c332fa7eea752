title: A range that is not made of integers, or runs the wrong way
rules: [language.foreach-bad-range]
matrix:
  BOUNDS:
    - 'x'
    - '1 5 -1'
tree:
  x.cmake: |
    foreach(i RANGE $BOUNDS)
      list(APPEND R ${i})
    endforeach()
steps:
  - code: |
      include($ROOT/x.cmake)
    observe: [R]
    fails: maybe

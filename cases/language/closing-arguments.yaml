title: A closing command warns if its arguments differ from the opening ones
rules: [language.closing-arguments]
tree:
  x.cmake: |
    if(1)
    endif(1)
    foreach(a 1)
    endforeach(a)
    if(1)
    endif(2)
    foreach(a 1)
    endforeach(b)
steps:
  - code: |
      include($ROOT/x.cmake)

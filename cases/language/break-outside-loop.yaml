title: break and continue need a loop in their own function
rules: [language.break]
matrix:
  JUMP:
    - 'break'
    - 'continue'
steps:
  - code: |
      function(f)
        $JUMP()
      endfunction()
      foreach(i 1 2)
        f()
        list(APPEND R ${i})
      endforeach()
    observe: [R]
    fails: true

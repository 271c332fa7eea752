title: RELATIVE_PATH, TO_CMAKE_PATH and TO_NATIVE_PATH rewrite a path's text
rules: [commands.file]
steps:
  - code: file(RELATIVE_PATH r /a/b/ /a/c/d)
    observe: [r]
  - code: file(RELATIVE_PATH r /a/b /a)
    observe: [r]
  - code: file(RELATIVE_PATH r /a /a)
    observe: [r]
  - code: file(RELATIVE_PATH r /a //a/b)
    observe: [r]
  - code: file(RELATIVE_PATH r a /a)
    observe: [r]
    fails: true
  - code: file(TO_CMAKE_PATH [[a\b/:c//d]] r)
    observe: [r]
  - code: file(TO_NATIVE_PATH "a b//c" r)
    observe: [r]

title: Diagnostics are placed in the toolchain file, a step, or a file of the tree
rules: [harness.places]
toolchain: |
  get_property(seen GLOBAL PROPERTY SEEN)
  if(NOT seen)
    message(WARNING "toolchain")
  endif()
  set_property(GLOBAL PROPERTY SEEN TRUE)
tree:
  inner.cmake: |
    function(complain)
      message(AUTHOR_WARNING "inner")
    endfunction()
steps:
  - code: include($ROOT/inner.cmake)
  - code: complain()
  - code: |
      set(X 1)
      message(SEND_ERROR "step")
    fails: true
    expect: {X: 1}

title: cmake_path compares element by element
rules: [commands.cmake_path]
releases: ">=3.20"
steps:
  - code: cmake_path(COMPARE a//b EQUAL a/b r)
    observe: [r]
  - code: cmake_path(COMPARE a/b/ EQUAL a/b r)
    observe: [r]
  - code: |
      set(p /a/b)
      cmake_path(IS_PREFIX p /a/bc r)
    observe: [r]
  - code: cmake_path(IS_PREFIX p /a/x/../b/c NORMALIZE r)
    observe: [r]
  - code: |
      set(q /a/./b)
      cmake_path(HASH p one)
      cmake_path(HASH q two)
      string(COMPARE EQUAL ${one} ${two} r)
    observe: [r]

title: The stem of a name that starts with two dots
rules: [commands.cmake_path]
releases: ">=3.20"
steps:
  - code: |
      set(p a/..)
      cmake_path(GET p STEM r)
    observe: [r]
  - code: |
      set(p ...a)
      cmake_path(GET p STEM r)
    observe: [r]
  - code: |
      set(p ..a)
      cmake_path(GET p STEM r)
    observe: [r]

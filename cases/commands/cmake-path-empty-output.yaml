title: An empty OUTPUT_VARIABLE is an error, at first only if it is the last
rules: [commands.cmake_path]
releases: ">=3.20"
steps:
  - code: |
      set(p a/.)
      cmake_path(NORMAL_PATH p OUTPUT_VARIABLE "" OUTPUT_VARIABLE r)
    observe: [r]
    fails: ">=3.25"
  - code: cmake_path(NORMAL_PATH p OUTPUT_VARIABLE "")
    observe: [p]
    fails: true

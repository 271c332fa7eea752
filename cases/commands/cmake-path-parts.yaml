title: cmake_path takes a path apart without tidying it
rules: [commands.cmake_path]
steps:
  - code: |
      set(p //a//b/.c.d.e)
      cmake_path(GET p PARENT_PATH r)
    observe: [r]
    fails: "<3.20"
  - code: cmake_path(GET p ROOT_PATH r)
    releases: ">=3.20"
    observe: [r]
  - code: cmake_path(GET p RELATIVE_PART r)
    releases: ">=3.20"
    observe: [r]
  - code: cmake_path(GET p STEM r)
    releases: ">=3.20"
    observe: [r]
  - code: cmake_path(GET p EXTENSION r)
    releases: ">=3.20"
    observe: [r]
  - code: cmake_path(GET p EXTENSION LAST_ONLY r)
    releases: ">=3.20"
    observe: [r]
  - code: cmake_path(HAS_ROOT_NAME p r)
    releases: ">=3.20"
    observe: [r]
  - code: cmake_path(IS_ABSOLUTE p r)
    releases: ">=3.20"
    observe: [r]
  - code: cmake_path(GET undefined FILENAME r)
    releases: ">=3.20"
    observe: [r]
    fails: true

title: Empty entries of a search path
rules: [commands.file]
steps:
  - code: file(TO_CMAKE_PATH ":a::b:" r)
    observe: [r]
  - code: file(TO_CMAKE_PATH "//" r)
    observe: [r]
  - code: cmake_path(CONVERT ":a::b:" TO_CMAKE_PATH_LIST r)
    releases: ">=3.20"
    observe: [r]

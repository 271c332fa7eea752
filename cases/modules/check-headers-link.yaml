title: The header checks link CMAKE_REQUIRED_LIBRARIES by policy
rules: [modules.check-headers-link]
platforms: [linux]
languages: [C]
steps:
  - code: |
      include(CheckIncludeFile)
      set(CMAKE_REQUIRED_LIBRARIES missing)
      check_include_file(stddef.h LINKED)
    observe: [LINKED]

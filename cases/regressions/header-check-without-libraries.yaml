title: Under old policies, the check for a header does not link the required libraries
rules: [regressions.header-check]
platforms: [linux]
releases: 3.10-3.11
languages: [C]
needs: [modules]
steps:
  - code: |
      include(CheckIncludeFile)
      set(CMAKE_REQUIRED_LIBRARIES no-such-zed)
      check_include_file(stdio.h ZED)
    observe: [ZED]

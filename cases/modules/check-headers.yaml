title: The header checks include files in order
rules: [modules.check-headers]
platforms: [linux]
languages: [C]
cache: {CMAKE_REQUIRED_INCLUDES: $ROOT}
tree:
  first.h: "typedef int zed;\n"
  second.h: "zed needs_first(void);\n"
steps:
  - code: |
      include(CheckIncludeFile)
      include(CheckIncludeFiles)
      check_include_file(second.h ALONE)
      check_include_files("first.h;second.h" TOGETHER)
    expect: {ALONE: "", TOGETHER: 1}
  - code: check_include_files(first.h ODD LANGUAGE Zed)
    fails: ">=3.11"

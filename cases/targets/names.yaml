title: Only imported targets and aliases may have colons in their names
rules: [targets.creation]
steps:
  - code: add_library(all STATIC a.c)
    fails: true
  - code: add_library(a::b STATIC a.c)
    fails: true
  - code: add_library(a::c INTERFACE)
    fails: true
  - code: add_library("a d" STATIC IMPORTED)
    fails: true
  - code: add_custom_target(a/e)
    fails: true
  - code: add_library(a::f-1.2+ INTERFACE IMPORTED)

title: A quoted word names a variable only under the old policy
rules: [language.if-quoted]
releases: "<4.0"
matrix:
  SETTING: ['', 'cmake_policy(SET CMP0054 OLD)', 'cmake_policy(SET CMP0054 NEW)']
tree:
  x.cmake: |
    cmake_policy(VERSION 3.0)
    $SETTING
    set(A b)
    if("A" STREQUAL b)
      set(R variable)
    endif()
steps:
  - code: |
      include($ROOT/x.cmake)
    observe: [R]

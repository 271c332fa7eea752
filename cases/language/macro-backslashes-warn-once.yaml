title: Each directory warns once for each macro that is given a backslash
rules: [language.macro-backslashes]
minimum: 3.10
tree:
  sub/CMakeLists.txt: |
    zed([[a\\b]])
    zed([[a\\c]])
steps:
  - code: |
      macro(zed)
      endmacro()
      macro(yak)
      endmacro()
      zed([[a\\b]])
  - code: ZED([[a\\c]])
  - code: yak([[a\\b]])
  - code: |
      macro(zed text)
      endmacro()
      zed([[a\\b]])
      _zed([[a\\b]])
  - code: add_subdirectory($ROOT/sub sub)
